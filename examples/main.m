#import "Pin.h"
#import "User.h"

int main(void)
{
    @autoreleasepool {
        NSDictionary *json = @{@"id": @"42", @"status": @"banned", @"source": @{@"name": @"kiosk"}};

        Pin *pin = [Pin modelObjectWithDictionary:json];
        Pin *tagged = [pin update:^(PinBuilder *builder) { builder.tags = [NSSet setWithObject:@"oak"]; }];
        NSDictionary *body = [tagged dictionaryObjectRepresentation];

        [tagged.source matchUser:^(User *user) {
            NSString *line = [NSString stringWithFormat:@"%@ from %@ is still %@", tagged.tags.anyObject, user.name, body[@"status"]];
            puts(line.UTF8String);
        } orURL:nil];
    }
    return 0;
}
