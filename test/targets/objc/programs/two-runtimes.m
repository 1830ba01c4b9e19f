#import <Chat/Chat.h>
#import <Shop/Shop.h>
#import "testing.h"

TEST(the_models_of_two_packages_share_an_archive) {
    CHNote *note = [CHNote modelObjectWithDictionary:JSON({"body": "b"})];
    SHNote *other = [SHNote modelObjectWithDictionary:JSON({"body": 1})];
    CHECK(note.body.superclass != other.body.superclass);
    for (NSArray *models in @[@[note, other], @[other, note]]) {
        CHECK_EQUAL([NSKeyedUnarchiver unarchiveObjectWithData:Archive(models)], models);
    }
    CHECK_EQUAL(REARCHIVED(note), note);
    CHECK_JSON([other update:^(SHNoteBuilder *builder) { builder.anything = note.body; }], {"body": 1, "anything": "b"});
}

TEST(archives_name_no_package) {
    NSData *archive = Archive([CHNote modelObjectWithDictionary:JSON({"body": "b"})]);
    NSString *text = [[NSPropertyListSerialization propertyListWithData:archive options:0 format:NULL error:NULL] description];
    CHECK([text containsString:@"PlankArchivedVariant"] && ![text containsString:@"ChatPlank"]);
}

RUN_TESTS
