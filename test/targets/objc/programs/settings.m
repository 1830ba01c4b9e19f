#import "Order.h"
#import "MoreWatchful.h"
#import "testing.h"

#define ORDER(...) [Order modelObjectWithDictionary:JSON(__VA_ARGS__)]

TEST(a_decimal_and_bytes_have_their_native_types) {
    Order *order = ORDER({"total": 1234567890.123456789012, "fee": "0.50", "seal": "aGk", "rates": [0.1], "either": 0.3});
    CHECK_EQUAL(JSONText(order.total), JSONText(JSON(1234567890.123456789012)));
    CHECK_EQUAL(order.fee, [NSDecimalNumber decimalNumberWithString:@"0.5"]);
    CHECK_EQUAL(order.seal, [NSData dataWithBytes:"hi" length:2]);
    CHECK([order.rates[0] isKindOfClass:[NSDecimalNumber class]] && order.unknownValues.count == 0);
    CHECK_JSON(order, {"total": 1234567890.123456789012, "fee": "0.50", "seal": "aGk", "rates": [0.1], "either": 0.3});
    Order *built = [Order makeWithBuilder:^(OrderBuilder *builder) {
        builder.total = order.total;
        builder.fee = order.fee;
        builder.seal = order.seal;
    }];
    CHECK_JSON(REARCHIVED(built), {"total": 1234567890.123456789012, "fee": "0.5", "seal": "aGk="});
    CHECK_EQUAL(REARCHIVED(built), built);
    CHECK([Order new].tip.doubleValue == 1.5 && !ORDER({"seal": "a b"}).seal && !ORDER({"fee": "1,5"}).fee);
}

TEST(a_coerced_value_is_in_the_property_and_written_as_it_came) {
    Order *order = ORDER({"sku": 12.5, "count": "1e2", "weight": "48.85", "total": "7"});
    CHECK([order.sku isEqual:@"12.5"] && order.count == 100 && order.weight == 48.85 && order.total.intValue == 7);
    CHECK_JSON(order, {"sku": 12.5, "count": "1e2", "weight": "48.85", "total": "7"});
    for (NSString *text in @[@"", @" 1", @"1 ", @"+1", @"01", @"1.", @"0x1", @"NaN", @"1.5", @"9223372036854775808"]) {
        if ([Order modelObjectWithDictionary:@{@"count": text}].isCountSet) TestFail(__LINE__, text);
    }
}

TEST(a_float_keeps_the_digits_that_it_rounds) {
    CHECK_JSON(ORDER({"light": 0.1}), {"light": 0.1});
    CHECK(ORDER({"light": 0.1}).unknownValues.count == 0 && ORDER({"light": 0.123456789012}).unknownValues.count == 1);
}

TEST(a_model_built_in_code_lists_all_its_violations) {
    Order *order = [Order makeWithBuilder:^(OrderBuilder *builder) {
        builder.count = 0;
        builder.parts = @[[Order makeWithBuilder:^(OrderBuilder *part) { part.sku = @"a"; }]];
    }];
    CHECK_EQUAL([order.violations valueForKey:@"localizedDescription"], (@[
        @"sku: a required field is missing", @"count: must be at least 1", @"parts[0].sku: must have at least 2 characters", @"parts[0].sku: must match ^[A-Z]",
    ]));
    CHECK(order.violations[1].code == PlankErrorCodeBrokenRule);
    CHECK_EQUAL(order.violations[1].localizedFailureReason, @"must be at least 1");
    CHECK_EQUAL(ORDER({"sku": "AB"}).violations, @[]);
}

TEST(a_field_keeps_its_name_and_the_method_gives_way) {
    MoreWatchful *model = [MoreWatchful modelObjectWithDictionary:JSON({"violations": 2, "unknown_values": "a", "new": 1})];
    CHECK(model.violations == 2 && [model.unknownValues isEqual:@"a"] && model.violations2.count == 0);
    CHECK_EQUAL(model.unknownValues2, JSON({"new": 1}));
}
