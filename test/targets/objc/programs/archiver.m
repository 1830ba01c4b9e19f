// `write FILE JSON` archives a Pin, and `read FILE` prints the dictionary form and the unknown values of an archived one.
#import "Pin.h"
#import "testing.h"

int main(__unused int count, char **arguments)
{
    @autoreleasepool {
        NSString *path = @(arguments[2]);
        if (strcmp(arguments[1], "write") == 0) {
            Pin *pin = [Pin modelObjectWithDictionary:JSONValue(arguments[3])];
            return !(pin && [Archive(pin) writeToFile:path atomically:NO]);
        }
        Class renamed = NSClassFromString(@"Sketch");
        if (renamed) [NSKeyedUnarchiver setClass:renamed forClassName:@"Draft"];
        Pin *pin = Unarchive([NSData dataWithContentsOfFile:path], [Pin class]);
        return !pin || puts(JSONText(@{@"json": [pin dictionaryObjectRepresentation], @"unknown": pin.unknownValues}).UTF8String) < 0;
    }
}
