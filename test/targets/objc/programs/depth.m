#import "Branch.h"
#import "Pin.h"
#import "Right.h"
#import "testing.h"

#import <pthread.h>

static void *RunBlock(void *block)
{
    [NSThread currentThread];
    @autoreleasepool {
        ((__bridge void (^)(void))block)();
    }
    return NULL;
}

/// The stack of a dispatch queue's thread.
static void OnSmallStack(void (^work)(void))
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 512 * 1024);
    pthread_t thread;
    CHECK(pthread_create(&thread, &attributes, RunBlock, (__bridge void *)work) == 0 && pthread_join(thread, NULL) == 0);
}

/// Each is kept for good, since releasing a deep one would itself overflow the stack.
static id Nested(NSUInteger levels, NSString *key, id leaf)
{
    id json = leaf;
    for (NSUInteger level = 0; level < levels; level++) json = (__bridge id)(__bridge_retained void *)(key ? @{key: json} : @[json]);
    return json;
}

TEST(a_payload_at_the_limit_goes_through_everything_on_a_small_stack) {
    NSArray *payloads = @[Nested(kPlankDepthLimit - 1, @"next", @{@"value": @"text"}), Nested(kPlankDepthLimit - 1, @"next", @{@"value": @"a", @"next": @1}),
                          @{@"value": Nested(kPlankDepthLimit - 1, nil, @1)}];
    OnSmallStack(^{
        CHECK([Right validatedModelWithDictionary:payloads[0] error:NULL] != nil);
        for (NSDictionary *json in payloads) {
            Right *model = [Right modelObjectWithDictionary:json], *copy = REARCHIVED([model mergeWithModel:model]);
            CHECK([[copy dictionaryObjectRepresentation] isEqual:json] && [copy isEqual:model] && copy.hash == model.hash && copy.description.length > 0);
        }
    });
}

TEST(a_payload_past_the_limit_is_an_error_however_it_nests) {
    for (NSNumber *levels in @[@(kPlankDepthLimit), @20000]) {
        NSUInteger count = levels.unsignedIntegerValue;
        NSDictionary *models = Nested(count + 1, @"next", @{}), *untyped = @{@"id": @"1", @"anything": Nested(count, nil, @1)};
        NSDictionary *wrong = @{@"id": @"1", @"note": Nested(count, @"k", @1)};
        OnSmallStack(^{
            NSError *strict, *lenient, *ofUntyped, *ofWrong;
            CHECK(![Branch validatedModelWithJSONObject:models error:&strict] && ![Right modelObjectWithDictionary:models error:&lenient].next);
            CHECK(![Pin validatedModelWithDictionary:untyped error:&ofUntyped]);
            Pin *pin = [Pin modelObjectWithDictionary:wrong error:&ofWrong], *copy = [pin mergeWithModel:[Pin modelObjectWithDictionary:wrong]];
            CHECK([copy isEqual:pin] && copy.hash == pin.hash && ![copy isEqual:[Pin modelObjectWithDictionary:@{@"id": @"1"}]]);
            CHECK(strict.code == PlankErrorCodeTooDeep && lenient.code == strict.code && ofUntyped.code == strict.code && ofWrong.code == strict.code);
            CHECK_EQUAL(ofUntyped.localizedDescription, @"anything: nested deeper than 128 levels");
        });
    }
}

TEST(what_is_past_the_limit_is_kept_unread_and_the_rest_is_read) {
    id leaf = JSON({"b": [1, true, null, [], {}, 18446744073709551615], "a": "x"}), list = Nested(512, nil, leaf), chain = Nested(512, @"next", leaf);
    NSDictionary *json = @{@"id": @"1", @"anything": list, @"note": chain, @"history": @[@1, list], @"words": @[@"read"], @"owner": @{@"name": @"n"}};
    __block NSArray<Pin *> *pins;
    __block NSArray *others;
    OnSmallStack(^{
        Pin *pin = [Pin modelObjectWithDictionary:json], *more = [Pin modelObjectWithDictionary:JSON({"history": [2]})];
        CHECK(pin.owner && pin.words.count == 1 && pin.unknownValues.count == 3 && pin.description.length > 0);
        pins = @[pin, REARCHIVED(pin), [pin update:^(__unused PinBuilder *builder) {}], [pin mergeWithModel:more], [more mergeWithModel:pin]];
        others = @[REARCHIVED([Right modelObjectWithDictionary:chain]), REARCHIVED([Branch modelObjectWithJSONObject:chain]), REARCHIVED([Branch modelObjectWithJSONObject:list])];
        CHECK([[pin dictionaryObjectRepresentation] count] == json.count);
    });
    for (NSUInteger index = 0; index < 3; index++) {
        CHECK_EQUAL(JSONText([pins[index] dictionaryObjectRepresentation]), JSONText(json));
        CHECK_EQUAL(JSONText([(Right *)others[index] dictionaryObjectRepresentation]), JSONText(index < 2 ? chain : list));
    }
    CHECK_EQUAL([pins[3] dictionaryObjectRepresentation][@"history"], (@[@1, list, @2]));
    CHECK_EQUAL([pins[4] dictionaryObjectRepresentation][@"history"], (@[@2, @1, list]));
}

TEST(a_value_that_holds_itself_is_an_error) {
    NSMutableArray *endless = [NSMutableArray array];
    [endless addObject:@[@1, @{@"k": endless}]];
    NSError *error;
    CHECK(![Pin modelObjectWithDictionary:@{@"anything": endless} error:&error].anything && error.code == PlankErrorCodeTooDeep);
    [endless removeAllObjects];
}

TEST(an_archive_past_the_limit_does_not_open) {
    Right *model = [Right new];
    for (int level = 0; level < 600; level++) model = [Right makeWithBuilder:^(RightBuilder *builder) { builder.next = [Branch objectWithRight:model]; }];
    NSData *archive = Archive(model);
    OnSmallStack(^{
        CHECK(Unarchive(archive, [Right class]) == nil);
        CHECK(REARCHIVED([Right new]) != nil);
    });
}
