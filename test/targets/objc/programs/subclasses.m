#import "Pin.h"
#import "Scalar.h"
#import "User.h"
#import "testing.h"

#import <objc/runtime.h>

/// Overrides the initializers, as Swift does for a stored property.
@interface CachedUser : User
@property (nonatomic, assign) int initializations;
@end

@implementation CachedUser
- (instancetype)initWithModelDictionary:(NSDictionary *)json error:(NSError **)error { if ((self = [super initWithModelDictionary:json error:error])) _initializations++; return self; }
- (instancetype)initWithBuilder:(UserBuilder *)builder initType:(PlankModelInitType)type { if ((self = [super initWithBuilder:builder initType:type])) _initializations++; return self; }
- (instancetype)initWithCoder:(NSCoder *)coder { if ((self = [super initWithCoder:coder])) _initializations++; return self; }
@end

TEST(every_way_to_a_subclass_runs_one_of_its_initializers) {
    NSDictionary *json = JSON({"age": 1});
    CachedUser *user = [CachedUser modelObjectWithDictionary:json];
    Pin *(^owning)(User *) = ^(User *owner) { return [Pin makeWithBuilder:^(PinBuilder *builder) { builder.owner = owner; }]; };
    NSArray *made = @[user, [user update:^(__unused UserBuilder *builder) {}], [user mergeWithModel:user], [user mergeWithModel:[User new]], REARCHIVED(user),
                      (id)[CachedUser validatedModelWithDictionary:json error:NULL], (id)[owning(user) mergeWithModel:owning([User new])].owner];
    for (CachedUser *each in made) {
        CHECK([each isMemberOfClass:[CachedUser class]] && each.initializations == 1);
        CHECK_JSON(each, {"age": 1});
    }
    NSError *error;
    CHECK(![CachedUser validatedModelWithDictionary:JSON({"age": "1"}) error:&error] && [error.localizedDescription hasPrefix:@"age: "]);
}

@interface Forwarder : NSProxy
@property (nonatomic, strong) NSObject *target;
@end

@implementation Forwarder
- (BOOL)respondsToSelector:(SEL)selector { return [_target respondsToSelector:selector]; }
- (BOOL)isKindOfClass:(Class)kind { return [_target isKindOfClass:kind]; }
- (BOOL)isEqual:(id)other { return [_target isEqual:other]; }
- (NSUInteger)hash { return _target.hash; }
- (NSMethodSignature *)methodSignatureForSelector:(SEL)selector { return [_target methodSignatureForSelector:selector]; }
- (void)forwardInvocation:(NSInvocation *)invocation { [invocation invokeWithTarget:_target]; }
@end

static id Proxy(id target)
{
    Forwarder *proxy = [Forwarder alloc];
    proxy.target = target;
    return proxy;
}

TEST(a_forwarding_proxy_stands_for_its_model) {
    User *user = [User modelObjectWithDictionary:JSON({"age": 1})];
    CHECK([user isEqual:Proxy(user)] && ![[User new] isEqual:Proxy(user)] && ![user isEqual:Proxy(@"text")]);
    CHECK([[Scalar objectWithInteger:1] isEqual:Proxy([Scalar objectWithInteger:1])] && ![[Scalar objectWithInteger:1] isEqual:Proxy([Scalar objectWithInteger:2])]);
    CHECK_EQUAL([[User new] mergeWithModel:Proxy(user)], user);
    CHECK_EQUAL([[[UserBuilder alloc] initWithModel:Proxy(user)] build], user);
    Pin *pin = [Pin makeWithBuilder:^(PinBuilder *builder) {
        builder.owner = Proxy(user);
        builder.attribution = Proxy([PinAttribution objectWithString:@"s"]);
    }];
    Pin *copy = REARCHIVED([pin mergeWithModel:pin]);
    CHECK_JSON(copy, {"owner": {"age": 1}, "attribution": "s"});
    CHECK([copy isEqual:pin] && copy.hash == pin.hash && [pin.description containsString:@"attribution = s"]);
}

static void *(*InitURL)(void *, SEL, void *);

static void *InitEscapedURL(void *url, SEL selector, void *text)
{
    return InitURL(url, selector, (__bridge void *)[(__bridge NSString *)text stringByReplacingOccurrencesOfString:@" " withString:@"%20"]);
}

TEST(prose_stays_prose_where_NSURL_escapes_it_as_on_iOS_17) {
    Method method = class_getInstanceMethod([NSURL class], @selector(initWithString:));
    InitURL = (void *(*)(void *, SEL, void *))(void *)method_setImplementation(method, (IMP)(void *)InitEscapedURL);
    CHECK([Scalar modelObjectWithJSONObject:@"Reminder: buy milk"].internalType == ScalarInternalTypeString);
    CHECK([Scalar modelObjectWithJSONObject:@"https://example.com/a%20b"].internalType == ScalarInternalTypeURL);
    Pin *pin = [Pin modelObjectWithDictionary:JSON({"creator_url": "https://example.com/a b"})];
    CHECK_EQUAL(pin.creatorURL.absoluteString, @"https://example.com/a%20b");
    CHECK_JSON(pin, {"creator_url": "https://example.com/a b"});
    method_setImplementation(method, (IMP)(void *)InitURL);
}
