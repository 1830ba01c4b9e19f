#import "BigBag.h"
#import "Board.h"
#import "Member.h"
#import "Pin.h"
#import "testing.h"

static NSString *StrictError(NSDictionary *json)
{
    NSError *error;
    Pin *pin = [Pin validatedModelWithDictionary:json error:&error];
    CHECK((pin == nil) == (error != nil));
    CHECK(!error || [error.localizedDescription hasPrefix:(NSString *)error.userInfo[kPlankErrorKeyPathKey]]);
    return error.localizedDescription;
}

TEST(each_type_is_read_into_its_property) {
    Pin *pin = [Pin modelObjectWithDictionary:JSON({
        "id": "1", "creator_url": "https://example.com/a", "created_at": "2001-01-01T00:01:00Z", "pinned": false, "saves": -4,
        "ratio": 0.25, "status": "accepted", "stock": 300, "colors": ["green"], "tags": ["a", "a"], "board": {"name": "B"}
    })];
    CHECK_EQUAL(pin.identifier, @"1");
    CHECK_EQUAL(pin.creatorURL.host, @"example.com");
    CHECK(pin.createdAt.timeIntervalSinceReferenceDate == 60);
    CHECK(!pin.pinned && pin.saves == -4 && pin.ratio == 0.25);
    CHECK(pin.status == PinStatusAccepted && pin.stock == PinStockPlenty);
    CHECK_EQUAL(pin.colors, @[@(ColorGreen)]);
    CHECK_EQUAL(pin.tags, [NSSet setWithObject:@"a"]);
    CHECK_EQUAL(pin.board.name, @"B");
    CHECK(pin.isCreatorUrlSet && !pin.isNoteSet);
    CHECK_EQUAL([Pin className], @"Pin");
    CHECK_EQUAL([BigBag polymorphicTypeIdentifier], @"big_bag");
}

TEST(an_enum_takes_the_smallest_type) {
    CHECK(sizeof(PinStatus) == 1 && sizeof(PinStock) == 2 && PinStockUnknown == -1 && PinStatusNew == 0);
    CHECK_EQUAL(PinStatusToString(PinStatusAccepted), @"accepted");
    CHECK(PinStatusFromString(@"accepted") == PinStatusAccepted && PinStatusFromString(@"what") == PinStatusUnknown);
}

TEST(unset_and_null_and_a_value_are_three_states) {
    Pin *pin = [Pin modelObjectWithDictionary:JSON({"note": null, "rank": null, "saves": 0, "anything": null})];
    CHECK(pin.isNoteSet && pin.note == nil && pin.isRankSet && pin.isRankNull && pin.anything == nil && !pin.isRatioSet);
    CHECK_JSON(pin, {"note": null, "rank": null, "saves": 0, "anything": null});
    CHECK_JSON([pin copyWithBlock:^(__unused PinBuilder *builder) {}], {"note": null, "rank": null, "saves": 0, "anything": null});
}

TEST(a_value_of_any_other_type_leaves_its_field_unset_and_is_kept) {
    NSDictionary *fitting = JSON({
        "note": ["text"], "creator_url": ["text"], "created_at": [], "pinned": ["true"], "saves": ["one"], "ratio": ["one", "half"],
        "status": ["text"], "stock": ["one"], "board": ["object"], "words": ["array"], "tags": ["array"], "groups": ["object"],
        "attribution": ["text", "object"]
    });
    NSMutableDictionary *values = JSON({"text": "a", "true": true, "one": 1, "half": 0.5, "array": [], "object": {}});
    values[@"foreign"] = [NSDate date];
    for (NSString *key in fitting) {
        for (NSString *kind in values) {
            Pin *pin = [Pin modelObjectWithDictionary:@{key: (id)values[kind]}];
            NSString *isSet = [NSString stringWithFormat:@"is%@Set", [[key stringByReplacingOccurrencesOfString:@"_" withString:@" "].capitalizedString stringByReplacingOccurrencesOfString:@" " withString:@""]];
            BOOL fits = [(NSArray *)fitting[key] containsObject:kind];
            BOOL isRight = ((NSNumber *)[pin valueForKey:isSet]).boolValue == fits && [pin dictionaryObjectRepresentation].count == 1;
            if (!isRight || (!fits && !pin.unknownValues[key])) TestFail(__LINE__, [NSString stringWithFormat:@"%@ as %@", kind, key]);
        }
    }
}

TEST(an_integer_is_never_cut) {
    CHECK([Pin modelObjectWithDictionary:@{@"saves": @(INT64_MAX)}].saves == INT64_MAX);
    CHECK([Pin modelObjectWithDictionary:@{@"saves": @(INT64_MIN)}].saves == INT64_MIN);
    for (NSNumber *number in @[@(UINT64_MAX), @1e19, @-1e19, @(NAN), @(INFINITY)]) CHECK(![Pin modelObjectWithDictionary:@{@"saves": number}].isSavesSet);
}

TEST(wrong_members_are_left_out_and_null_stays_only_where_allowed) {
    NSDictionary *json = JSON({"words": ["a", 1, null, "b"], "gaps": [null, 1, "a"], "groups": {"a": [1], "b": 2}, "colors": ["blue", "red"]});
    Pin *pin = [Pin modelObjectWithDictionary:json];
    CHECK_EQUAL(pin.words, @[@"a", @"b"]);
    CHECK_EQUAL(pin.gaps, @[[NSNull null], @"a"]);
    CHECK_EQUAL(pin.groups, @{@"a": @[]});
    CHECK_EQUAL(pin.colors, @[@(ColorRed)]);
    CHECK_EQUAL([pin dictionaryObjectRepresentation], json);
    CHECK_JSON(([Pin modelObjectWithDictionary:@{@"counts": @{@1: @1, @"a": @2}}]), {"counts": {"a": 2}});
}

TEST(an_unknown_enum_value_reads_as_the_default) {
    Pin *pin = [Pin modelObjectWithDictionary:JSON({"status": "later", "color": "blue"})];
    CHECK(pin.status == PinStatusUnknown && !pin.isColorSet);
}

TEST(what_is_no_dictionary_gives_an_empty_model) {
    NSDictionary *nothing = nil;
    NSError *error;
    CHECK_JSON([Pin modelObjectWithDictionary:nothing], {});
    CHECK_JSON([Pin modelObjectWithDictionary:(id)@[] error:&error], {});
    CHECK_EQUAL(error.localizedDescription, @"(root): expected an object but found an array");
    CHECK([Pin validatedModelWithDictionary:(id)@"text" error:NULL] == nil);
}

TEST(the_error_forms_give_the_same_model_and_the_first_wrong_type) {
    NSDictionary *json = JSON({"status": "later", "saves": "4", "note": "n", "board": {"name": 1}});
    NSError *error;
    CHECK_EQUAL([Pin modelObjectWithDictionary:json error:&error], [Pin modelObjectWithDictionary:json]);
    CHECK_EQUAL(error.userInfo[kPlankErrorKeyPathKey], @"saves");
    CHECK([error.domain isEqual:kPlankErrorDomain] && error.code == PlankErrorCodeWrongType);
    error = nil;
    CHECK([[Pin alloc] initWithModelDictionary:JSON({"status": "later"}) error:&error] != nil && error == nil);
}

TEST(strict_parsing_names_the_key_path) {
    CHECK_EQUAL(StrictError(JSON({"id": "1", "note": null, "other": 1})), nil);
    CHECK_EQUAL(StrictError(JSON({})), @"id: a required field is missing");
    CHECK_EQUAL(StrictError(JSON({"id": null})), @"id: expected a string but found null");
    CHECK_EQUAL(StrictError(JSON({"id": "1", "status": "later"})), @"status: the value is not one that the schema allows");
    CHECK_EQUAL(StrictError(JSON({"id": "1", "attribution": 1})), @"attribution: no variant of PinAttribution matches a number");
    CHECK_EQUAL(StrictError(JSON({"id": "1", "created_at": "today"})), @"created_at: expected a date-time but found a string");
    CHECK_EQUAL(StrictError(JSON({"id": "1", "creator_url": "http://[a b"})), @"creator_url: expected a URI but found a string");
    CHECK_EQUAL(StrictError(JSON({"id": "1", "groups": {"g": ["a", null]}})), @"groups.g[1]: expected a string but found null");
    CHECK_EQUAL(StrictError(JSON({"id": "1", "board": {"contributors": [{"name": "a"}, {"name": "b"}, {"name": "c", "id": 3}]}})),
                @"board.contributors[2].id: expected a string but found a number");
}

TEST(a_child_can_require_what_its_parent_does_not) {
    CHECK([User validatedModelWithDictionary:@{} error:NULL] != nil);
    CHECK([Member validatedModelWithDictionary:@{} error:NULL] == nil);
    NSString *_Nonnull name = [Member modelObjectWithDictionary:JSON({"name": "Ann"})].name;
    CHECK_EQUAL(name, @"Ann");
}

TEST(undeclared_keys_are_kept_where_the_schema_asks) {
    NSDictionary *json = JSON({"name": "n", "size": 1, "opened": "2020-01-01T00:00:00Z", "bad": 1});
    BigBag *bag = [BigBag modelObjectWithDictionary:json];
    CHECK_EQUAL(bag.additionalProperties.allKeys, @[@"opened"]);
    CHECK_EQUAL([bag dictionaryObjectRepresentation], json);
    CHECK_EQUAL(REARCHIVED(bag), bag);
    CHECK(![bag isEqual:[BigBag modelObjectWithDictionary:JSON({"name": "n", "size": 1})]]);
    CHECK_EQUAL([Bag new].additionalProperties, @{});
    NSError *error;
    CHECK(![BigBag validatedModelWithDictionary:json error:&error]);
    CHECK_EQUAL(error.userInfo[kPlankErrorKeyPathKey], @"bad");
    CHECK_JSON([Bag makeWithBuilder:^(BagBuilder *builder) { builder.additionalProperties = @{@"name": [NSDate date]}; }], {});
}
