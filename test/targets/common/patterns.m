// Given a file of patterns and texts as lists of UTF-16 units, prints for each pattern a line with a 1 or a 0 for each text.
#import <Foundation/Foundation.h>

static NSString *Text(NSArray *units)
{
    // A string that is made with U+FEFF at its start loses it.
    unichar buffer[units.count + 1];
    buffer[0] = 'x';
    for (NSUInteger index = 0; index < units.count; index++) buffer[index + 1] = [units[index] unsignedShortValue];
    return [[NSString stringWithCharacters:buffer length:units.count + 1] substringFromIndex:1];
}

int main(int count, char **arguments)
{
    @autoreleasepool {
        NSData *data = [NSData dataWithContentsOfFile:[NSString stringWithUTF8String:arguments[count - 1]]];
        NSArray *input = [NSJSONSerialization JSONObjectWithData:data options:0 error:NULL];
        NSMutableArray *texts = [NSMutableArray array];
        for (NSArray *units in input[1]) [texts addObject:Text(units)];
        for (NSArray *units in input[0]) {
            NSRegularExpression *pattern = [NSRegularExpression regularExpressionWithPattern:Text(units) options:0 error:NULL];
            for (NSString *text in texts) {
                NSRange found = [pattern rangeOfFirstMatchInString:text options:0 range:NSMakeRange(0, text.length)];
                putchar(!pattern ? '?' : found.location == NSNotFound ? '0' : '1');
            }
            putchar('\n');
        }
    }
    return 0;
}
