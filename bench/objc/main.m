// Times each class named on the command line, and prints `class operation nanoseconds` lines.
#import <Foundation/Foundation.h>
#import <time.h>

@protocol Measured <NSObject>
- (id)initWithModelDictionary:(NSDictionary *)json;
- (id)dictionaryObjectRepresentation;
- (id)mergeWithModel:(id)other;
// quicktype's names for the first two.
- (id)initWithJSONDictionary:(NSDictionary *)json;
- (id)JSONDictionary;
@end

enum { Rounds = 150, Repeats = 400, OperationCount = 6 };
static const char *const Operations[OperationCount] = {"parse", "serialise", "equal", "hash", "first hash", "merge"};
static volatile NSUInteger sink;

static double CPUNanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

static BOOL IsQuicktypes(Class measured) { return [measured instancesRespondToSelector:@selector(JSONDictionary)]; }

static id Parse(Class measured, BOOL isQuicktypes, NSDictionary *json)
{
    id<Measured> blank = [measured alloc];
    return isQuicktypes ? [blank initWithJSONDictionary:json] : [blank initWithModelDictionary:json];
}

/// Read anew each time, so that equal models share no strings.
static NSDictionary *Payload(NSData *data, Class measured)
{
    NSDictionary *pin = [NSJSONSerialization JSONObjectWithData:data options:0 error:NULL];
    return [NSStringFromClass(measured) hasSuffix:@"User"] ? pin[@"creator"] : pin;
}

static double TimeOnce(Class measured, int operation, NSData *data)
{
    BOOL isQuicktypes = IsQuicktypes(measured);
    NSDictionary *json = Payload(data, measured);
    id<Measured> model = Parse(measured, isQuicktypes, json), twin = Parse(measured, isQuicktypes, Payload(data, measured));
    NSDictionary *written = isQuicktypes ? [model JSONDictionary] : [model dictionaryObjectRepresentation];
    if (written.count != json.count || (!isQuicktypes && !([written isEqual:json] && [model isEqual:twin]))) {
        fprintf(stderr, "%s does not give its payload back\n", NSStringFromClass(measured).UTF8String);
        exit(1);
    }
    // A model remembers its hash, so the first is timed on models that have never been asked.
    NSMutableArray<id<Measured>> *unhashed = [NSMutableArray array];
    for (int repeat = 0; operation == 4 && repeat < Repeats; repeat++) [unhashed addObject:Parse(measured, NO, json)];
    double start = CPUNanoseconds();
    @autoreleasepool {
        for (int repeat = 0; repeat < Repeats; repeat++) {
            if (operation == 0) sink += Parse(measured, isQuicktypes, json) != nil;
            else if (operation == 1) sink += (isQuicktypes ? [model JSONDictionary] : [model dictionaryObjectRepresentation]) != nil;
            else if (operation == 2) sink += [model isEqual:twin];
            else if (operation == 3) sink += model.hash;
            else if (operation == 4) sink += unhashed[repeat].hash;
            else sink += [model mergeWithModel:twin] != nil;
        }
    }
    return (CPUNanoseconds() - start) / Repeats;
}

int main(int count, char **arguments)
{
    double best[count][OperationCount];
    memset(best, 0, sizeof best);
    // The classes take turns, so that a busy spell of the machine falls on all alike.
    for (int round = 0; round < Rounds; round++) @autoreleasepool {
        NSData *data = [NSData dataWithContentsOfFile:@(arguments[1])];
        for (int index = 2; index < count; index++) {
            Class measured = NSClassFromString(@(arguments[index]));
            for (int operation = 0; operation < (IsQuicktypes(measured) ? 2 : OperationCount); operation++) {
                double time = TimeOnce(measured, operation, data);
                if (round == 0 || time < best[index][operation]) best[index][operation] = time;
            }
        }
    }
    for (int index = 2; index < count; index++) {
        for (int operation = 0; operation < OperationCount; operation++) {
            if (best[index][operation] > 0) printf("%s %s %.0f\n", arguments[index], Operations[operation], best[index][operation]);
        }
    }
    return 0;
}
