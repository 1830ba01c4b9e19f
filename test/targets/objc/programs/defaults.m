#import "KioskSettings.h"
#import "Pin.h"
#import "Settings.h"
#import "User.h"
#import "testing.h"

TEST(an_unset_field_reads_as_its_default_whatever_its_type) {
    for (Settings *settings in @[[Settings new], [[SettingsBuilder new] build], REARCHIVED([Settings new]), [Settings modelObjectWithDictionary:JSON({"title": 1})]]) {
        CHECK_EQUAL(settings.title, @"Untitled");
        CHECK(settings.limit == -3 && settings.since.timeIntervalSinceReferenceDate == 10);
        CHECK_EQUAL(settings.home.host, @"example.com");
        CHECK_EQUAL(settings.sizes, @[@0.5, @2]);
        CHECK_EQUAL(JSONText(settings.flags), @"{\"off\":null,\"on\":true}");
        CHECK_EQUAL(settings.owner.name, @"Ann");
        CHECK_EQUAL(settings.choice, [SettingsChoice objectWithString:@"auto"]);
        CHECK(!settings.isTitleSet);
        CHECK_EQUAL([settings dictionaryObjectRepresentation], settings.unknownValues);
    }
    CHECK([Pin new].pinned && [Pin new].status == PinStatusUnknown && [PinBuilder new].pinned);
}

TEST(a_default_of_the_models_own_class_ends) {
    CHECK([Settings new].fallback.limit == 1);
    CHECK([Settings new].fallback.fallback == nil);
}

TEST(a_child_may_have_another_default_than_its_parent) {
    CHECK_EQUAL([KioskSettings new].title, @"Kiosk");
    CHECK_EQUAL([[KioskSettings new] mergeWithModel:(id)[Settings new]].title, @"Kiosk");
    CHECK_EQUAL([[KioskSettingsBuilder alloc] initWithModel:(id)[Settings new]].title, @"Kiosk");
    CHECK_EQUAL([[SettingsBuilder alloc] initWithModel:[KioskSettings new]].title, @"Untitled");
}

TEST(null_is_not_the_default) {
    CHECK([Settings modelObjectWithDictionary:JSON({"title": null})].title == nil);
}

TEST(a_constant_admits_one_value) {
    CHECK_JSON([Settings modelObjectWithDictionary:JSON({"version": 2})], {"version": 2});
    Settings *later = [Settings modelObjectWithDictionary:JSON({"version": 3})];
    CHECK(!later.isVersionSet);
    CHECK_JSON(later, {"version": 3});
    CHECK(![Settings validatedModelWithDictionary:JSON({"version": 3}) error:NULL]);
}
