// Enough of Apple's Foundation to read the generated headers as Swift does, or as a compiler for another platform does.
typedef __INTMAX_TYPE__ intmax_t;
typedef __UINTMAX_TYPE__ uintmax_t;
typedef __SIZE_TYPE__ size_t;
typedef unsigned char uint8_t;
typedef long NSInteger;
typedef unsigned long NSUInteger;
#ifdef __cplusplus
typedef bool BOOL;
#else
typedef _Bool BOOL;
#endif

#define NS_ENUM(type, name) enum __attribute__((enum_extensibility(open))) name : type name; enum name : type
#define NS_OPTIONS(type, name) enum __attribute__((flag_enum, enum_extensibility(open))) name : type name; enum name : type
#define NS_ASSUME_NONNULL_BEGIN _Pragma("clang assume_nonnull begin")
#define NS_ASSUME_NONNULL_END _Pragma("clang assume_nonnull end")

@protocol NSCopying @end
@protocol NSMutableCopying @end
@protocol NSSecureCoding @end

__attribute__((objc_root_class))
@interface NSObject
- (nonnull instancetype)init;
@end

@interface NSString : NSObject @end
@interface NSMutableString : NSString @end
@interface NSNumber : NSObject @end
@interface NSDate : NSObject @end
@interface NSURL : NSObject @end
@interface NSError : NSObject @end
@interface NSCoder : NSObject @end
@interface NSArray<Member> : NSObject @end
@interface NSDictionary<Key, Value> : NSObject @end

typedef NSString *NSNotificationName;
typedef NSString *NSValueTransformerName;
