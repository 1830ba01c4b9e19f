// Reads a JSON list of trips and prints their results. Both are as in test/conformance/subject.ts, but that a trip has
// `className`, and `holders` maps keys to getters.
#import "PlankModelRuntime.h"
#import "testing.h"

@protocol AnyModel <NSObject, NSMutableCopying>
+ (id)modelObjectWithDictionary:(NSDictionary *)dictionary error:(NSError **)error;
+ (id)validatedModelWithDictionary:(NSDictionary *)dictionary error:(NSError **)error;
- (id)dictionaryObjectRepresentation;
- (id)mergeWithModel:(id)model;
- (NSArray<NSError *> *)violations;
@end

typedef NSObject<AnyModel> Model;

@implementation PlankADT (Content)
- (id)content { return _value; }
@end

static Model *Parse(Class parser, NSString *text, BOOL isStrict, NSError **error)
{
    id payload = JSONValue(text.UTF8String);
    if ([parser isSubclassOfClass:[PlankADT class]]) {
        return isStrict ? [parser validatedModelWithJSONObject:payload error:error] : [parser modelObjectWithJSONObject:payload];
    }
    Class<AnyModel> model = parser;
    return isStrict ? [model validatedModelWithDictionary:payload error:error] : [model modelObjectWithDictionary:payload error:error];
}

static NSString *Written(Model *model) { return JSONText([model dictionaryObjectRepresentation]); }

static BOOL AreAlike(Model *model, Model *copy)
{
    return [model isEqual:copy] && [copy isEqual:model] && model.hash == copy.hash && [Written(model) isEqual:Written(copy)];
}

static NSString *Breakage(Model *model, BOOL mergesWithItself)
{
    if (!AreAlike(model, REARCHIVED(model))) return [@"its archive gives " stringByAppendingString:Written(REARCHIVED(model))];
    if ([model isKindOfClass:[PlankADT class]]) return nil;
    if (!AreAlike(model, [(NSObject *)[model mutableCopy] copy])) return @"its builder gives another model";
    return mergesWithItself && !AreAlike(model, [model mergeWithModel:model]) ? @"a merge with itself gives another model" : nil;
}

static NSDictionary *HeldClasses(Model *model, NSDictionary<NSString *, NSString *> *getters)
{
    NSMutableDictionary *held = [NSMutableDictionary dictionary];
    for (NSString *key in getters) {
        NSObject *value = [model valueForKey:(NSString *)getters[key]];
        if ([value isKindOfClass:[PlankADT class]]) value = [(PlankADT *)value content];
        held[key] = [value respondsToSelector:@selector(mergeWithModel:)] ? (id)NSStringFromClass(value.class) : [NSNull null];
    }
    return held;
}

static NSDictionary *RoundTrip(NSDictionary *trip)
{
    NSString *name = trip[@"className"];
    Class parser = NSClassFromString(name);
    if (!parser) return @{@"error": [@"there is no class " stringByAppendingString:name]};
    NSError *error = nil;
    Model *model = Parse(parser, trip[@"json"], ((NSNumber *)trip[@"strict"]).boolValue, &error);
    NSMutableDictionary *result = [NSMutableDictionary dictionary];
    if (error) result[@"error"] = error.localizedDescription;
    if (!model || error.code == (NSInteger)PlankErrorCodeTooDeep) return result;
    result[@"json"] = Written(model);
    [result setValue:Breakage(model, ((NSNumber *)trip[@"mergesWithItself"]).boolValue) forKey:@"broken"];
    if (trip[@"holders"]) result[@"holds"] = HeldClasses(model, trip[@"holders"]);
    if (trip[@"check"]) result[@"violations"] = [[model.violations valueForKey:@"userInfo"] valueForKey:kPlankErrorKeyPathKey];
    if (trip[@"other"]) {
        Model *other = Parse(parser, trip[@"other"], NO, NULL);
        if ([model isEqual:other] && model.hash != other.hash) result[@"broken"] = @"an equal model has another hash";
        result[@"equal"] = [NSNumber numberWithBool:[model isEqual:other]];
        Model *merged = [model mergeWithModel:other];
        result[@"merged"] = Written(merged);
        if (!result[@"broken"]) [result setValue:Breakage(merged, NO) forKey:@"broken"];
    }
    return result;
}

int main(__unused int count, char **arguments)
{
    @autoreleasepool {
        NSString *input = [NSString stringWithContentsOfFile:(NSString *)@(arguments[1]) encoding:NSUTF8StringEncoding error:NULL];
        NSMutableArray *results = [NSMutableArray array];
        for (NSDictionary *trip in (NSArray *)JSONValue(input.UTF8String)) @autoreleasepool {
            [results addObject:RoundTrip(trip)];
        }
        puts(JSONText(results).UTF8String);
    }
    return 0;
}
