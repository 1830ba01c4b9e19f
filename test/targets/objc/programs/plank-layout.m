#import "Pin.h"
#import "testing.h"

/// Archives itself under another class's name, with whatever keys a test gives it.
@interface Impostor : NSObject <NSSecureCoding>
@property (nonatomic, assign) Class archivedClass;
@property (nonatomic, copy) void (^encode)(NSCoder *coder);
@end

@implementation Impostor
+ (BOOL)supportsSecureCoding { return YES; }
- (instancetype)initWithCoder:(__unused NSCoder *)coder { return nil; }
- (Class)classForKeyedArchiver { return self.archivedClass; }
- (void)encodeWithCoder:(NSCoder *)coder { self.encode(coder); }
@end

static Impostor *Archived(Class archivedClass, void (^encode)(NSCoder *coder))
{
    Impostor *impostor = [Impostor new];
    impostor.archivedClass = archivedClass;
    impostor.encode = encode;
    return impostor;
}

static Impostor *Variant(NSInteger position, void (^encodeValue)(NSCoder *coder))
{
    return Archived([PinBy class], ^(NSCoder *coder) {
        [coder encodeInteger:position forKey:@"internal_type"];
        encodeValue(coder);
    });
}

TEST(values_come_from_their_keys_and_positions) {
    Impostor *user = Archived([User class], ^(NSCoder *coder) {
        [coder encodeObject:@"Ann" forKey:@"name"];
        [coder encodeInt:1 forKey:@"name_dirty_property"];
    });
    NSArray *variants = @[
        Variant(1, ^(NSCoder *coder) { [coder encodeObject:user forKey:@"value0"]; [coder encodeBool:NO forKey:@"value1"]; }),
        Variant(2, ^(NSCoder *coder) { [coder encodeBool:YES forKey:@"value1"]; }),
        Variant(3, ^(NSCoder *coder) { [coder encodeInteger:-7 forKey:@"value2"]; }),
        Variant(4, ^(NSCoder *coder) { [coder encodeDouble:0.5 forKey:@"value3"]; }),
        Variant(5, ^(NSCoder *coder) { [coder encodeInteger:1 forKey:@"value4"]; }),
        Variant(6, ^(__unused NSCoder *coder) {}),
    ];
    Impostor *old = Archived([Pin class], ^(NSCoder *coder) {
        [coder encodeObject:@"inherited" forKey:@"name"];
        [coder encodeObject:nil forKey:@"note"];
        [coder encodeObject:@1 forKey:@"gone"];
        [coder encodeInteger:0 forKey:@"unset"];
        [coder encodeBool:YES forKey:@"flag"];
        [coder encodeInteger:5000000000 forKey:@"count"];
        [coder encodeDouble:0.25 forKey:@"ratio"];
        [coder encodeObject:[NSDate dateWithTimeIntervalSince1970:0] forKey:@"at"];
        [coder encodeInt:1 forKey:@"status"];
        [coder encodeInteger:-1 forKey:@"stock"];
        [coder encodeInteger:3 forKey:@"newer"];
        [coder encodeInteger:261 forKey:@"wider"];
        [coder encodeObject:@[@1, @0] forKey:@"moods"];
        [coder encodeObject:[NSSet setWithObject:@"a"] forKey:@"tags"];
        [coder encodeObject:variants forKey:@"by"];
        for (NSString *key in [@"name note gone unset flag count ratio at status stock newer wider moods tags by" componentsSeparatedByString:@" "]) {
            [coder encodeInt:![key isEqual:@"unset"] forKey:[key stringByAppendingString:@"_dirty_property"]];
        }
    });
    Pin *pin = Unarchive(Archive(old), [Pin class]);
    CHECK_JSON(pin, {"name": "inherited", "note": null, "flag": true, "count": 5000000000, "ratio": 0.25, "at": "1970-01-01T00:00:00Z", "status": "old",
                     "stock": -1, "newer": 3, "wider": 261, "moods": ["down", "up"], "tags": ["a"], "by": [{"name": "Ann"}, true, -7, 0.5, "y"]});
    CHECK(pin.unset == 9 && pin.newer == 3 && pin.wider != PinWider5);
}
