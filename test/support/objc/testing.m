#import "testing.h"

#import <ctype.h>
#import <errno.h>
#import <math.h>

static struct { const char *name; void (*body)(void); } tests[256];
static int testCount, failureCount;
static const char *currentTest = "main";

void TestRegister(const char *name, void (*body)(void))
{
    tests[testCount].name = name;
    tests[testCount++].body = body;
}

void TestFail(int line, NSString *message)
{
    failureCount++;
    printf("failed %s: line %d: %s\n", currentTest, line, [message stringByReplacingOccurrencesOfString:@"\n" withString:@" "].UTF8String);
}

void TestEqual(int line, const char *expression, id actual, id expected)
{
    if (actual != expected && ![actual isEqual:expected]) TestFail(line, [NSString stringWithFormat:@"%s is %@, not %@", expression, actual, expected]);
}

int TestRunAll(void)
{
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (int index = 0; index < testCount; index++) {
        int earlierFailures = failureCount;
        currentTest = tests[index].name;
        @autoreleasepool {
            tests[index].body();
        }
        if (failureCount == earlierFailures) printf("passed %s\n", currentTest);
    }
    return failureCount > 0 || testCount == 0;
}

#import "exact-json.m"

/// Enforces the allowed classes, members of collections included, as Apple's unarchiver does and GNUstep's does not.
@interface EnforcingUnarchiver : NSKeyedUnarchiver
@property (nonatomic, strong) NSSet *allowed;
@property (nonatomic, assign) BOOL wasRefused;
@end

@implementation EnforcingUnarchiver

- (id)decodeObjectOfClass:(Class)allowed forKey:(NSString *)key
{
    return [self decodeObjectOfClasses:[NSSet setWithObject:allowed] forKey:key];
}

- (id)decodeObjectOfClasses:(NSSet *)classes forKey:(NSString *)key
{
    NSSet *outer = self.allowed;
    self.allowed = classes;
    id object = [self decodeObjectForKey:key];
    [self check:object];
    self.allowed = outer;
    return object;
}

- (void)check:(id)object
{
    BOOL isAllowed = object == nil;
    for (Class allowed in self.allowed) isAllowed = isAllowed || [object isKindOfClass:allowed];
    BOOL isFoundation = [NSStringFromClass([(NSObject *)object classForCoder]) hasPrefix:@"NS"];
    if (!isAllowed || (object && !isFoundation && ![(Class<NSSecureCoding>)[(NSObject *)object class] supportsSecureCoding])) self.wasRefused = YES;
    if ([object isKindOfClass:[NSDictionary class]]) {
        for (id key in (NSDictionary *)object) [self check:key], [self check:((NSDictionary *)object)[key]];
    } else if ([object isKindOfClass:[NSArray class]] || [object isKindOfClass:[NSSet class]]) {
        for (id member in (id<NSFastEnumeration>)object) [self check:member];
    }
}

@end

NSData *Archive(id object)
{
#if __APPLE__
    return [NSKeyedArchiver archivedDataWithRootObject:object requiringSecureCoding:YES error:NULL];
#else
    return [NSKeyedArchiver archivedDataWithRootObject:object];
#endif
}

id Unarchive(NSData *data, Class root)
{
#if __APPLE__
    return [NSKeyedUnarchiver unarchivedObjectOfClass:root fromData:data error:NULL];
#else
    EnforcingUnarchiver *unarchiver = [[EnforcingUnarchiver alloc] initForReadingWithData:data];
    id object = [unarchiver decodeObjectOfClass:root forKey:@"root"];
    return unarchiver.wasRefused ? nil : object;
#endif
}
