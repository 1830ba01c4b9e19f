#import "Bag.h"
#import "Diary.h"
#import "Gecko.h"
#import "Pin.h"
#import "Scalar.h"
#import "testing.h"

#define PIN(...) [Pin modelObjectWithDictionary:JSON(__VA_ARGS__)]

TEST(a_source_lasts_until_its_own_field_is_set) {
    Pin *pin = PIN({"status": "later", "created_at": "2020-01-01T01:00:00+01:00", "tags": ["b", "a", "b"], "rank": "x"});
    CHECK_EQUAL(pin.unknownValues, JSON({"status": "later", "rank": "x"}));
    CHECK_JSON([pin update:^(PinBuilder *builder) { builder.note = @"n"; }],
               {"status": "later", "created_at": "2020-01-01T01:00:00+01:00", "tags": ["b", "a", "b"], "rank": "x", "note": "n"});
    Pin *edited = [pin update:^(PinBuilder *builder) {
        builder.status = builder.status;
        builder.createdAt = builder.createdAt;
        builder.tags = nil;
        [builder setRankToNull];
    }];
    CHECK_JSON(edited, {"status": "unknown", "created_at": "2020-01-01T00:00:00Z", "tags": null, "rank": null});
    CHECK(edited.unknownValues.count == 0 && pin.unknownValues.count == 2);
}

TEST(a_builder_keeps_sources_through_a_merge_and_drops_those_set_before_or_after) {
    PinBuilder *builder = [PIN({"status": "later", "color": "blue"}) mutableCopy];
    builder.color = ColorRed;
    [builder mergeWithModel:PIN({"colors": ["pink"], "saves": "many"})];
    CHECK_JSON([builder build], {"status": "later", "color": "red", "colors": ["pink"], "saves": "many"});
    builder.saves = 1;
    CHECK_JSON([builder build], {"status": "later", "color": "red", "colors": ["pink"], "saves": 1});
}

TEST(spellings_merge_field_by_field_however_many_there_are) {
    NSMutableDictionary *all = [NSMutableDictionary dictionary];
    Diary *merged = [Diary new];
    for (int day = 0; day < 10; day++) {
        NSString *key = [NSString stringWithFormat:@"day%d", day];
        all[key] = [NSString stringWithFormat:@"2020-01-01T00:00:00+0%d:00", day];
        merged = [merged mergeWithModel:[Diary modelObjectWithDictionary:@{key: (id)all[key]}]];
        Diary *parsed = [Diary modelObjectWithDictionary:all];
        for (Diary *diary in @[merged, parsed, REARCHIVED(merged), [parsed mergeWithModel:parsed]]) {
            CHECK([diary isEqual:parsed] && [[diary dictionaryObjectRepresentation] isEqual:all]);
        }
        Diary *plain = [parsed mergeWithModel:[Diary modelObjectWithDictionary:JSON({"day0": "2021-01-01T00:00:00Z"})]];
        CHECK_EQUAL([plain dictionaryObjectRepresentation][@"day0"], @"2021-01-01T00:00:00Z");
        NSDictionary *edited = [[parsed update:^(DiaryBuilder *builder) { builder.day0 = nil; }] dictionaryObjectRepresentation];
        CHECK(edited[@"day0"] == [NSNull null] && (day == 0 || [(NSString *)edited[key] isEqual:all[key]]));
    }
}

TEST(a_source_is_a_copy) {
    NSMutableArray *inner = [NSMutableArray arrayWithObject:[@"a" mutableCopy]];
    Pin *pin = [Pin modelObjectWithDictionary:@{@"note": @{@"k": inner}}];
    [(NSMutableString *)inner[0] appendString:@"b"];
    [inner addObject:@1];
    CHECK_JSON(pin, {"note": {"k": ["a"]}});
    NSMutableString *date = [@"2020-01-01T00:00:00+01:00" mutableCopy], *kind = [@"gecko" mutableCopy];
    NSMutableArray *tags = [@[kind, @"b"] mutableCopy];
    Pin *respelt = [Pin modelObjectWithDictionary:@{@"created_at": date, @"tags": tags}];
    Gecko *gecko = [Gecko modelObjectWithDictionary:@{@"kind": kind}];
    [date setString:@""];
    [kind setString:@""];
    [tags removeAllObjects];
    CHECK_JSON(respelt, {"created_at": "2020-01-01T00:00:00+01:00", "tags": ["gecko", "b"]});
    CHECK_JSON(gecko, {"kind": "gecko"});
}

TEST(an_unknown_integer_stays_in_the_property_and_never_wraps_into_a_case) {
    Pin *pin = PIN({"stock": 7});
    CHECK(pin.isStockSet && pin.stock == 7);
    CHECK_EQUAL(pin.unknownValues, JSON({"stock": 7}));
    CHECK_EQUAL(pin, [Pin makeWithBuilder:^(PinBuilder *builder) { builder.stock = (PinStock)7; }]);
    for (NSNumber *number in (NSArray *)JSON([65536, 65836, 65535, -65536, 18446744073709551615, 1e30])) {
        Pin *wide = REARCHIVED([Pin modelObjectWithDictionary:@{@"stock": number}]);
        CHECK(wide.stock != PinStockUnknown && wide.stock != PinStockSoldOut && wide.stock != PinStockPlenty);
        CHECK_EQUAL(JSONText(wide.unknownValues[@"stock"]), JSONText(number));
    }
}

TEST(undeclared_keys_keep_their_sources_one_by_one_until_the_map_is_set) {
    Bag *bag = [Bag modelObjectWithDictionary:JSON({"a": "2020-01-01T00:00:00.000Z", "b": "2020-01-01T00:00:00Z", "c": 1})];
    CHECK_JSON([bag mergeWithModel:[Bag modelObjectWithDictionary:JSON({"b": 2, "c": "2021-01-01T00:00:00Z", "d": 3})]],
               {"a": "2020-01-01T00:00:00.000Z", "b": "2020-01-01T00:00:00Z", "c": "2021-01-01T00:00:00Z", "d": 3});
    CHECK_JSON([bag update:^(BagBuilder *builder) { builder.additionalProperties = @{}; }], {});
}

TEST(an_ADT_keeps_its_source_wherever_it_is_put) {
    Scalar *date = [Scalar modelObjectWithJSONObject:@"2020-01-01T01:00:00+01:00"];
    CHECK_JSON(REARCHIVED(date), "2020-01-01T01:00:00+01:00");
    CHECK_EQUAL(date, [Scalar modelObjectWithJSONObject:@"2020-01-01T00:00:00Z"]);
    CHECK([Scalar modelObjectWithJSONObject:@"2020-01-01T00:00:00"].internalType == ScalarInternalTypeString);
    Pin *moved = [Pin makeWithBuilder:^(PinBuilder *builder) { builder.attribution = PIN({"attribution": {"name": "n"}}).attribution; }];
    CHECK_JSON(REARCHIVED(moved), {"attribution": {"name": "n"}});
}

TEST(a_model_built_in_code_writes_its_discriminator_and_a_parsed_one_adds_nothing) {
    for (Gecko *built in @[[Gecko new], [[GeckoBuilder new] build], REARCHIVED([Gecko new]), [[Gecko new] mergeWithModel:[Gecko new]]]) {
        CHECK_JSON(built, {"kind": "gecko"});
    }
    Gecko *parsed = [Gecko modelObjectWithDictionary:@{}];
    for (Gecko *copy in @[parsed, [parsed update:^(__unused GeckoBuilder *builder) {}], REARCHIVED(parsed), [parsed mergeWithModel:[Gecko new]]]) {
        CHECK_JSON(copy, {});
    }
    Animal *animal = [Animal modelObjectWithDictionary:JSON({"kind": "animal", "name": "n"})];
    CHECK_JSON([[[GeckoBuilder alloc] initWithModel:(id)animal] build], {"kind": "gecko", "name": "n"});
}

TEST(a_class_method_gives_the_descendant_and_an_initializer_keeps_its_keys) {
    NSDictionary *json = JSON({"kind": "gecko", "toes": 5});
    CHECK(((Gecko *)[Animal modelObjectWithDictionary:json]).toes == 5);
    CHECK([[Animal validatedModelWithDictionary:json error:NULL] isMemberOfClass:[Gecko class]]);
    Animal *animal = [[Animal alloc] initWithModelDictionary:json];
    CHECK([animal isMemberOfClass:[Animal class]]);
    CHECK_EQUAL([REARCHIVED(animal) dictionaryObjectRepresentation], json);
    CHECK([[GeckoBuilder alloc] initWithModel:(id)animal].toes == 5);
    CHECK(![[Animal modelObjectWithDictionary:JSON({"kind": "fox"})] isEqual:[Animal modelObjectWithDictionary:JSON({"kind": "owl"})]]);
}

TEST(a_merge_takes_the_class_that_the_discriminator_of_the_argument_chose) {
    Animal *animal = [Animal modelObjectWithDictionary:JSON({"kind": "animal", "name": "n"})];
    Animal *gecko = [animal mergeWithModel:[Animal modelObjectWithDictionary:JSON({"kind": "gecko", "toes": 5})]];
    CHECK([gecko isMemberOfClass:[Gecko class]]);
    CHECK_JSON(gecko, {"kind": "gecko", "name": "n", "toes": 5});
    CHECK_JSON([gecko mergeWithModel:[Animal modelObjectWithDictionary:JSON({"kind": "snake", "coils": 2})]], {"kind": "snake", "coils": 2});
    CHECK_JSON([gecko mergeWithModel:animal], {"kind": "animal", "name": "n"});
    Animal *patch = [Animal makeWithBuilder:^(AnimalBuilder *builder) { builder.name = @"m"; }];
    CHECK_JSON([gecko mergeWithModel:patch], {"kind": "gecko", "name": "m", "toes": 5});
}

TEST(the_builder_of_a_parent_keeps_the_keys_of_the_descendant_that_it_is_given) {
    NSDictionary *json = JSON({"kind": "gecko", "name": "n", "toes": 5});
    Animal *gecko = [Animal modelObjectWithDictionary:json];
    AnimalBuilder *merging = [AnimalBuilder new];
    [merging mergeWithModel:gecko];
    for (AnimalBuilder *builder in @[[[AnimalBuilder alloc] initWithModel:gecko], merging]) {
        CHECK_EQUAL([REARCHIVED([builder build]) dictionaryObjectRepresentation], json);
        CHECK_EQUAL([builder build], [[Animal alloc] initWithModelDictionary:json]);
    }
}

TEST(a_description_shows_the_fields_and_what_is_unknown) {
    NSString *text = [NSString stringWithFormat:@"%@", PIN({"id": "1", "color": "blue"})];
    CHECK([text hasPrefix:@"Pin = {\n    identifier = 1\n    (unknown) = "] && [text containsString:@"blue"]);
    CHECK_EQUAL([Scalar objectWithInteger:3].description, @"Scalar(3)");
}
