// `write FILE JSON` archives a Pin, and `read FILE` prints the dictionary form and the unknown values of an archived one.
// Where the schemas have the ADT `Alone`, one that is built in code goes into a second file.
#import "Pin.h"
#import "testing.h"
#if __has_include("Alone.h")
#import "Alone.h"
#endif
#if __has_include("Gone.h")
#import "Gone.h"
#endif

int main(__unused int count, char **arguments)
{
    @autoreleasepool {
        NSString *path = @(arguments[2]);
        __unused NSString *second = [path stringByAppendingString:@".alone"];
        if (strcmp(arguments[1], "write") == 0) {
#if __has_include("Gone.h")
            Gone *gone = [Gone modelObjectWithDictionary:JSON({"id": 7})];
            [Archive([Alone objectWithGone:gone]) writeToFile:second atomically:NO];
#endif
            Pin *pin = [Pin modelObjectWithDictionary:JSONValue(arguments[3])];
            return !(pin && [Archive(pin) writeToFile:path atomically:NO]);
        }
        Class renamed = NSClassFromString(@"Sketch");
        if (renamed) [NSKeyedUnarchiver setClass:renamed forClassName:@"Draft"];
        Pin *pin = Unarchive([NSData dataWithContentsOfFile:path], [Pin class]);
        if (!pin) return 1;
        NSMutableDictionary *result = [@{@"json": [pin dictionaryObjectRepresentation], @"unknown": pin.unknownValues} mutableCopy];
        result[@"again"] = [REARCHIVED(pin) dictionaryObjectRepresentation];
#if __has_include("Alone.h")
        Alone *alone = Unarchive([NSData dataWithContentsOfFile:second], [Alone class]);
        result[@"alone"] = @{@"type": @(alone.internalType), @"unknown": (id)alone.unknownValue};
#endif
        return puts(JSONText(result).UTF8String) < 0;
    }
}
