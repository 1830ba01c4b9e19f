#import "Pin.h"
#import "testing.h"

static Pin *PinAt(NSString *text) { return [Pin modelObjectWithDictionary:@{@"created_at": text}]; }
static NSString *Written(Pin *pin) { return [pin dictionaryObjectRepresentation][@"created_at"]; }

/// The date as a model built in code writes it.
static NSString *Rewritten(NSString *text)
{
    CHECK_EQUAL(Written(PinAt(text)), text);
    return Written([Pin makeWithBuilder:^(PinBuilder *builder) { builder.createdAt = PinAt(text).createdAt; }]);
}

TEST(RFC_3339_is_read_with_fractions_and_offsets) {
    CHECK(PinAt(@"1970-01-01T00:00:00Z").createdAt.timeIntervalSince1970 == 0);
    CHECK(PinAt(@"2024-02-29T12:30:00.25+05:30").createdAt.timeIntervalSince1970 == 1709190000.25);
    CHECK_EQUAL(Rewritten(@"2023-12-31t23:30:00-0100"), @"2024-01-01T00:30:00Z");
    CHECK_EQUAL(Rewritten(@"2016-12-31T23:59:60Z"), @"2017-01-01T00:00:00Z");
    CHECK_EQUAL(Rewritten(@"2024-01-01T00:00:00.9999999Z"), @"2024-01-01T00:00:01Z");
    CHECK_EQUAL(Rewritten(@"2024-01-01 00:00:00+02"), @"2023-12-31T22:00:00Z");
    CHECK_EQUAL(Rewritten(@"2024-01-01T00:00:00"), @"2024-01-01T00:00:00Z");
    CHECK_EQUAL(Rewritten([NSString stringWithFormat:@"2024-01-01T00:00:00.5%0400dZ", 1]), @"2024-01-01T00:00:00.500Z");
    CHECK([Rewritten(@"9999-12-31T23:59:59.999999999Z") hasPrefix:@"9999-12-31T23:59:59.9999"]);
}

TEST(a_date_in_UTC_comes_back_as_written) {
    for (NSString *text in @[@"0000-01-01T00:00:00Z", @"0001-03-01T00:00:00.001Z", @"1900-03-01T00:00:00Z", @"1969-12-31T23:59:59.999Z",
                             @"2000-02-29T00:00:00Z", @"2024-06-01T01:02:03.123456Z", @"9999-12-31T23:59:59.999Z"]) {
        CHECK_EQUAL(Rewritten(text), text);
    }
}

TEST(a_day_a_week_for_four_centuries_agrees_with_the_C_library) {
    for (time_t time = -6311390400; time < 6311390400; time += 86399 * 7) @autoreleasepool {
        char text[32];
        strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%SZ", gmtime(&time));
        NSString *written = [NSString stringWithFormat:@"%s", text];
        if (PinAt(written).createdAt.timeIntervalSince1970 != time || ![Rewritten(written) isEqual:written]) return TestFail(__LINE__, written);
    }
}

TEST(what_is_no_date_is_a_wrong_value) {
    for (NSString *text in @[@"", @"2024-01-01", @"2024-01-01T00:00:00+01:", @"2023-02-29T00:00:00Z", @"1900-02-29T00:00:00Z", @"2024-00-01T00:00:00Z",
                             @"2024-04-31T00:00:00Z", @"2024-01-01T24:00:00Z", @"2024-01-01T00:00:00.Z", @"2024-01-01T00:00:00Z!", @"2024-01-01T00:00:00+1"]) {
        if (PinAt(text).isCreatedAtSet) TestFail(__LINE__, text);
    }
}

/// Seconds since 1970, as text.
@interface SecondsTransformer : NSValueTransformer
@end

@implementation SecondsTransformer
+ (BOOL)allowsReverseTransformation { return YES; }
- (id)transformedValue:(NSString *)text { return text.intValue ? [NSDate dateWithTimeIntervalSince1970:text.intValue] : (id)@"no date"; }
- (id)reverseTransformedValue:(NSDate *)date { return [NSString stringWithFormat:@"%.0f", date.timeIntervalSince1970]; }
@end

// A transformer cannot be removed on every Foundation, so this file comes last.
TEST(a_registered_transformer_reads_and_writes_dates) {
    [NSValueTransformer setValueTransformer:[SecondsTransformer new] forName:kPlankDateValueTransformerKey];
    CHECK(PinAt(@"90").createdAt.timeIntervalSince1970 == 90);
    CHECK_EQUAL(Rewritten(@"90"), @"90");
    CHECK(!PinAt(@"soon").isCreatedAtSet);
}
