#import "Gadget.h"
#import "testing.h"

@implementation Money
+ (BOOL)supportsSecureCoding { return YES; }
- (instancetype)initWithCoder:(__unused NSCoder *)coder { return [super init]; }
- (void)encodeWithCoder:(__unused NSCoder *)coder {}
@end

@interface SpecialGadget : Gadget
@end

@implementation SpecialGadget
@end

TEST(self_in_a_default_is_the_models_class) {
    CHECK_EQUAL([SpecialGadget new].label, @"SpecialGadget");
    CHECK_EQUAL([Gadget new].label, @"Gadget");
}

TEST(a_typedef_of_an_object_or_a_block_is_retained) {
    __block int calls = 0;
    Gadget *gadget;
    @autoreleasepool {
        gadget = [[Gadget new] update:^(GadgetBuilder *builder) {
            builder.noteName = [NSString stringWithFormat:@"a long name for a notification %d", 1];
            builder.work = ^{ calls++; };
            builder.code = 7;
        }];
    }
    gadget.work();
    CHECK(calls == 1 && REARCHIVED(gadget).code == 7);
    CHECK_EQUAL(REARCHIVED(gadget).noteName, @"a long name for a notification 1");
}

TEST(a_Swift_class_survives_an_archive_alone_or_in_a_list) {
    Gadget *gadget = REARCHIVED([Gadget makeWithBuilder:^(GadgetBuilder *builder) {
        builder.price = [Money new];
        builder.prices = @[[Money new]];
    }]);
    CHECK([gadget.price isKindOfClass:[Money class]] && gadget.prices.count == 1);
}

TEST(SIMD_values_are_compared_and_archived) {
    Gadget *gadget = [[Gadget new] update:^(GadgetBuilder *builder) {
        builder.matrix = (Matrix){{{1, 2}, {3, 4}}};
        builder.ray = (Ray){{5, 6}};
        builder.point = (Vector){7, 8};
    }];
    Gadget *copy = REARCHIVED(gadget);
    CHECK(copy.matrix.columns[1].y == 4 && copy.ray.direction.x == 5 && copy.point.y == 8);
    CHECK([copy isEqual:gadget] && ![copy isEqual:[copy update:^(GadgetBuilder *builder) { builder.point = (Vector){7, 9}; }]]);
}

TEST(a_model_that_holds_something_mutable_does_not_remember_its_hash) {
    NSMutableString *text = [NSMutableString stringWithString:@"a"];
    Gadget *(^make)(void) = ^{
        Gadget *inner = [Gadget makeWithBuilder:^(GadgetBuilder *builder) { builder.buffer = text; }];
        return [Gadget makeWithBuilder:^(GadgetBuilder *builder) { builder.inner = inner; }];
    };
    Gadget *early = make();
    NSUInteger before = early.hash;
    [text appendString:@"b"];
    CHECK([early isEqual:make()] && early.hash == make().hash && early.hash != before);
}
