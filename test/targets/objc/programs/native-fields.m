#import "Lamp.h"
#import "LampCell.h"
#import "Parent.h"
#import "testing.h"

#pragma clang diagnostic ignored "-Wobjc-protocol-method-implementation"
@implementation Lamp (Switching)
- (void)toggle {}
@end

/// Lamps made from this one share its computed token.
static Lamp *Edited(void (^edit)(LampBuilder *builder))
{
    static Lamp *original;
    if (!original) original = [Lamp new];
    return [original update:edit];
}

TEST(a_default_may_be_an_expression_and_is_computed_for_each_model) {
    for (Lamp *lamp in @[[Lamp new], [[LampBuilder new] build], [Lamp modelObjectWithDictionary:JSON({"lit": "no"})]]) {
        CHECK(lamp.isLit && !lamp.isLitSet && lamp.mode == LampModeDim && lamp.height == 1.5);
        CHECK_EQUAL(lamp.tint, [UIColor whiteColor]);
        CHECK_EQUAL(lamp.palette, @[]);
        CHECK(lamp.token && ![lamp.token isEqual:[Lamp new].token]);
    }
}

TEST(each_native_field_counts_in_equality) {
    Lamp *control = [Lamp new];
    UIView *view = [UIView new];
    LampCell *cell = [LampCell new];
    void (^done)(BOOL) = ^(__unused BOOL finished) { (void)view; };
    LampAction action = ^{ (void)view; };
    void (^edits[])(LampBuilder *) = {
        ^(LampBuilder *builder) { builder.tint = [UIColor blackColor]; },
        ^(LampBuilder *builder) { builder.tint = [UIColor colorWithWhite:0.5 alpha:1]; },
        ^(LampBuilder *builder) { builder.frame = CGRectMake(0, 0, 1, 0.25); },
        ^(LampBuilder *builder) { builder.frame = CGRectMake(0, 0, 1, 0.5); },
        ^(LampBuilder *builder) { builder.mode = LampModeOff; },
        ^(LampBuilder *builder) { builder.control = control; },
        ^(LampBuilder *builder) { builder.delegate = control; },
        ^(LampBuilder *builder) { builder.view = view; },
        ^(LampBuilder *builder) { builder.done = done; },
        ^(LampBuilder *builder) { builder.action = action; },
        ^(LampBuilder *builder) { builder.kind = [UIView class]; },
        ^(LampBuilder *builder) { builder.kind = [UILabel class]; },
        ^(LampBuilder *builder) { builder.selector = @selector(toggle); },
        ^(LampBuilder *builder) { builder.cell = cell; },
    };
    size_t count = sizeof edits / sizeof *edits;
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            Lamp *a = Edited(edits[i]), *b = Edited(edits[j]);
            if ([a isEqual:b] != (i == j) || (a.hash == b.hash) != (i == j)) TestFail(__LINE__, [NSString stringWithFormat:@"edits %zu and %zu", i, j]);
        }
        CHECK([Edited(edits[i]).debugDescription componentsSeparatedByString:@"\n"].count >= 3);
        CHECK(REARCHIVED(Edited(edits[i])) != nil);
    }
}

TEST(a_struct_is_compared_by_its_members) {
    LampPadded clean, dirty;
    memset(&clean, 0, sizeof clean);
    memset(&dirty, 0xff, sizeof dirty);
    clean.mark = dirty.mark = 'a';
    dirty.weight = dirty.parts[0] = dirty.parts[1] = -0.0;
    Lamp *a = Edited(^(LampBuilder *builder) { builder.padded = clean; }), *b = Edited(^(LampBuilder *builder) { builder.padded = dirty; });
    CHECK([a isEqual:b] && a.hash == b.hash);
}

TEST(a_native_field_stays_out_of_dictionaries_but_merges_and_archives) {
    Lamp *lamp = Edited(^(LampBuilder *builder) {
        builder.label = @"a";
        builder.tint = nil;
        builder.palette = @[[UIColor blackColor]];
        builder.frame = CGRectMake(1, 2, 3, 4);
        builder.mode = LampModeOff;
    });
    CHECK_JSON(lamp, {"label": "a"});
    CHECK(![Lamp modelObjectWithDictionary:JSON({"mode": 0, "tint": "red"})].isModeSet);
    CHECK([[Lamp new] mergeWithModel:lamp].frame.size.height == 4);
    CHECK_EQUAL(REARCHIVED(lamp), lamp);
    CHECK(![REARCHIVED(Edited(^(LampBuilder *builder) { builder.view = [UIView new]; })) isViewSet]);
}

TEST(collections_and_blocks_are_copied_and_a_delegate_is_not_retained) {
    NSMutableArray *palette = [NSMutableArray array];
    __block int calls = 0;
    Lamp *lamp;
    @autoreleasepool {
        NS_VALID_UNTIL_END_OF_SCOPE Lamp *delegate = [Lamp new];
        lamp = Edited(^(LampBuilder *builder) {
            builder.palette = palette;
            builder.delegate = delegate;
            builder.done = ^(BOOL finished) { calls += finished; };
        });
        CHECK(lamp.delegate == delegate);
    }
    [palette addObject:[UIColor whiteColor]];
    lamp.done(YES);
    CHECK(lamp.palette.count == 0 && lamp.delegate == nil && calls == 1);
}

TEST(a_number_keeps_its_JSON_form_in_any_storage) {
    Lamp *lamp = [Lamp modelObjectWithDictionary:JSON({"watts": 60, "level": 1, "tiny": -128, "height": 0.5, "price": 2.5, "sold": false})];
    CHECK(lamp.watts == 60 && lamp.level == LampModeDim && lamp.tiny == -128 && lamp.height == 0.5 && lamp.price.doubleValue == 2.5);
    CHECK_JSON(REARCHIVED(lamp), {"watts": 60, "level": 1, "tiny": -128, "height": 0.5, "price": 2.5, "sold": false});
    Lamp *misfit = [Lamp modelObjectWithDictionary:JSON({"watts": -1, "tiny": 128, "price": "2", "sold": 1})];
    CHECK(!misfit.isWattsSet && !misfit.isTinySet && !misfit.isPriceSet && !misfit.isSoldSet);
    CHECK_JSON(misfit, {"watts": -1, "tiny": 128, "price": "2", "sold": 1});
    CHECK([Lamp modelObjectWithDictionary:@{@"watts": @(UINT64_MAX)}].watts == UINT64_MAX);
}

TEST(a_model_takes_a_superclass_and_protocols_and_a_memberwise_initializer) {
    NSDate *epoch = [NSDate dateWithTimeIntervalSince1970:0];
    AOPerson *person = [[AOPerson alloc] initWithName:@"Ann" birthDate:epoch numberOfKids:2 description:@"d"];
    CHECK([person isKindOfClass:[MTLModel class]] && [person copy] == person && [Lamp conformsToProtocol:@protocol(Switchable)]);
    CHECK_JSON(person, {"name": "Ann", "birth_date": "1970-01-01T00:00:00Z", "number_of_kids": 2, "description": "d"});
    CHECK_EQUAL(person.description, @"d");
    Parent *parent = [[Parent alloc] initWithName:nil birthDate:nil numberOfKids:1 description:nil builder:ParentBuilderEnumB id:@"7"];
    CHECK(parent.numberOfKids == 1 && parent.builder == ParentBuilderEnumB && [parent.id isEqual:@"7"]);
}
