#import "Board.h"
#import "Branch.h"
#import "Circle.h"
#import "Dog.h"
#import "List.h"
#import "Pet.h"
#import "Pin.h"
#import "Scalar.h"
#import "Shape.h"
#import "Square.h"
#import "User.h"
#import "testing.h"

#define VARIANT(adt, ...) [adt modelObjectWithJSONObject:JSON(__VA_ARGS__)].internalType

TEST(match_calls_one_handler_and_any_may_be_nil) {
    NSMutableArray *calls = [NSMutableArray array];
    PinAttribution *attribution = [PinAttribution objectWithBoard:[Board new]];
    [attribution matchUser:^(User *user) { [calls addObject:user]; } orBoard:^(Board *board) { [calls addObject:board]; } orString:nil];
    [attribution matchUser:nil orBoard:nil orString:nil];
    CHECK_EQUAL(calls, @[[Board new]]);
    CHECK(PinAttributionInternalTypeUser == 1 && attribution.internalType == 2 && [attribution copy] == attribution);
    __block double sum = 0;
    for (Scalar *scalar in @[[Scalar objectWithBoolean:YES], [Scalar objectWithInteger:-20], [Scalar objectWithFloat:0.5], [Scalar objectWithIntegerEnum:ScalarIntegerEnum8]]) {
        [scalar matchBoolean:^(BOOL value) { sum += value; } orInteger:^(NSInteger value) { sum += value; } orFloat:^(double value) { sum += value; }
               orIntegerEnum:^(ScalarIntegerEnum value) { sum += value; } orStringEnum:nil orDate:nil orURL:nil orString:nil];
    }
    CHECK(sum == -10.5);
}

TEST(equality_takes_in_the_variant) {
    CHECK([[Scalar objectWithInteger:1] isEqualToScalar:[Scalar objectWithInteger:1]]);
    CHECK([Scalar objectWithInteger:1].hash == [Scalar objectWithInteger:1].hash && [Scalar objectWithFloat:0.25].hash != [Scalar objectWithFloat:0.5].hash);
    CHECK(![[Scalar objectWithInteger:1] isEqual:[Scalar objectWithFloat:1]] && ![[Scalar objectWithInteger:1] isEqual:[Scalar objectWithInteger:2]]);
    CHECK(![[Scalar objectWithInteger:1] isEqual:@1]);
}

TEST(a_scalar_takes_the_narrowest_variant) {
    CHECK(VARIANT(Scalar, true) == ScalarInternalTypeBoolean);
    CHECK(VARIANT(Scalar, 7) == ScalarInternalTypeIntegerEnum);
    CHECK(VARIANT(Scalar, 1) == ScalarInternalTypeInteger);
    CHECK(VARIANT(Scalar, 1.5) == ScalarInternalTypeFloat && VARIANT(Scalar, 1e30) == ScalarInternalTypeFloat);
    CHECK(VARIANT(Scalar, "low") == ScalarInternalTypeStringEnum);
    CHECK(VARIANT(Scalar, "2020-01-01T00:00:00Z") == ScalarInternalTypeDate);
    CHECK(VARIANT(Scalar, "https://example.com/") == ScalarInternalTypeURL);
    CHECK(VARIANT(Scalar, "word") == ScalarInternalTypeString);
    CHECK(VARIANT(Scalar, []) == 0);
}

TEST(an_object_goes_by_discriminator_then_constants_then_fit) {
    CHECK(VARIANT(Shape, {"form": "square", "radius": 1}) == ShapeInternalTypeSquare);
    CHECK(VARIANT(Pet, {"kind": "dog"}) == PetInternalTypeDog);
    CHECK(VARIANT(Pet, {"kind": "fox"}) == 0);
    CHECK(VARIANT(Shape, {"side": 1}) == ShapeInternalTypeSquare);
    CHECK(VARIANT(Shape, {"label": "a"}) == ShapeInternalTypeCircle);
    CHECK(VARIANT(PinAttribution, {"name": "a", "contributors": []}) == PinAttributionInternalTypeBoard);
    CHECK(VARIANT(List, {"radius": 1}) == ListInternalTypeCircle && VARIANT(List, {"radius": 1, "x": 2}) == ListInternalTypeDictionary);
}

TEST(an_unknown_variant_is_kept_alone_and_in_a_builder) {
    NSMutableDictionary *json = JSON({"kind": "fox", "tail": [18446744073709551615]});
    Pet *fox = [Pet modelObjectWithJSONObject:json], *owl = [Pet modelObjectWithJSONObject:JSON({"kind": "owl"})];
    [json removeAllObjects];
    for (Pet *pet in @[fox, REARCHIVED(fox)]) {
        [pet matchCat:^(__unused Cat *cat) { CHECK(NO); } orDog:^(__unused Dog *dog) { CHECK(NO); }];
        CHECK_JSON(pet, {"kind": "fox", "tail": [18446744073709551615]});
        CHECK_EQUAL(pet.unknownValue, [pet dictionaryObjectRepresentation]);
        CHECK([pet isEqual:fox] && pet.hash == fox.hash && ![pet isEqual:owl] && ![pet isEqual:[Pet new]] && [pet.description containsString:@"fox"]);
    }
    CHECK(![Pet validatedModelWithJSONObject:(id)fox.unknownValue error:NULL] && ![Pet modelObjectWithJSONObject:[NSNull null]]);
    CHECK(![Pet objectWithDog:[Dog new]].unknownValue && ![Scalar modelObjectWithJSONObject:@"2020-01-01T01:00:00+01:00"].unknownValue);
    CHECK_EQUAL([List modelObjectWithJSONObject:JSON(["a", 1])].unknownValue, JSON(["a", 1]));
    Pin *pin = [Pin makeWithBuilder:^(PinBuilder *builder) { builder.attribution = [PinAttribution modelObjectWithJSONObject:@[@1]]; }];
    for (Pin *copy in @[pin, REARCHIVED(pin), [[Pin new] mergeWithModel:pin]]) {
        CHECK_JSON(copy, {"attribution": [1]});
        CHECK_EQUAL(copy.unknownValues, JSON({"attribution": [1]}));
        CHECK([copy isEqual:pin] && copy.hash == pin.hash);
    }
}

TEST(the_first_that_reads_cleanly_is_taken_or_else_the_first) {
    CHECK(VARIANT(Branch, {"value": 1}) == BranchInternalTypeLeft && VARIANT(Branch, {"value": "a"}) == BranchInternalTypeRight);
    CHECK_JSON([List modelObjectWithJSONObject:JSON(["a"])], ["a"]);
    CHECK(VARIANT(List, ["a", 1]) == 1);
    CHECK_JSON([List modelObjectWithJSONObject:JSON(["a", 1])], ["a", 1]);
    NSError *error;
    CHECK(![List validatedModelWithJSONObject:JSON(["a", 1]) error:&error]);
    CHECK_EQUAL(error.localizedDescription, @"[0]: expected an integer in range but found a string");
}

TEST(deeply_nested_lookalikes_do_not_take_exponential_time) {
    for (id leaf in @[@"fits", @[]]) {
        NSDictionary *json = @{@"value": leaf};
        for (int depth = 0; depth < 100; depth++) json = @{@"next": json, @"value": @"text"};
        CHECK(([Branch validatedModelWithJSONObject:json error:NULL] != nil) == [leaf isEqual:@"fits"]);
    }
}

TEST(a_value_built_in_code_gains_a_discriminator_that_is_needed_or_explicit) {
    CHECK_JSON([PinAttribution objectWithBoard:[Board new]], {"type": "board"});
    CHECK_JSON([PinAttribution objectWithUser:[User new]], {"type": "user"});
    CHECK_JSON([Shape objectWithSquare:[Square modelObjectWithDictionary:JSON({"side": 1})]], {"form": "square", "side": 1});
    CHECK_JSON([Shape modelObjectWithJSONObject:JSON({"side": 1})], {"side": 1});
    CHECK_JSON([Shape objectWithSquare:[Square new]], {"form": "square"});
    CHECK_JSON([Shape objectWithCircle:[Circle new]], {"form": "circle"});
    CHECK_JSON([List objectWithCircle:[Circle modelObjectWithDictionary:JSON({"radius": 1})]], {"radius": 1});
    Pet *pet = [Pet objectWithDog:[Dog new]];
    CHECK_EQUAL([Pet modelObjectWithJSONObject:[pet dictionaryObjectRepresentation]], pet);
}

TEST(every_variant_survives_the_dictionary_form_and_an_archive) {
    for (id json in (NSArray *)JSON([true, 7, 1, 1.5, "low", "2020-01-01T00:00:00Z", "https://example.com/", "word"])) {
        Scalar *scalar = [Scalar modelObjectWithJSONObject:json];
        CHECK_EQUAL(JSONText([scalar dictionaryObjectRepresentation]), JSONText(json));
        CHECK_EQUAL(REARCHIVED(scalar), scalar);
    }
}
