// Reads and writes JSON as Apple's NSJSONSerialization does. GNUstep's makes a double of every number, and cannot sort keys.

static const char *ShortestText(double value)
{
    static __thread char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value) break;
    }
    return text;
}

static NSString *SignificantDigits(const char *text)
{
    NSMutableString *digits = [NSMutableString string];
    for (; *text && !strchr("eE", *text); text++) {
        if (isdigit(*text)) [digits appendFormat:@"%c", *text];
    }
    return [digits stringByTrimmingCharactersInSet:[NSCharacterSet characterSetWithCharactersInString:@"0"]];
}

/// An integer of 64 bits, signed or not, or a double where that loses no digit, or else a decimal.
static NSNumber *ReadNumber(const char **text)
{
    size_t length = strspn(*text, "+-.0123456789eE");
    if (length == 0) return nil;
    char token[length + 1];
    snprintf(token, sizeof token, "%s", *text);
    *text += length;
    errno = 0;
    if (!strpbrk(token, ".eE")) {
        NSNumber *integer = *token == '-' ? @(strtoll(token, NULL, 10)) : @(strtoull(token, NULL, 10));
        if (errno == 0) return integer;
    }
    double value = strtod(token, NULL);
    if ([SignificantDigits(token) isEqual:SignificantDigits(ShortestText(value))]) return @(value);
    return [NSDecimalNumber decimalNumberWithString:@(token) locale:@{NSLocaleDecimalSeparator: @"."}];
}

static NSString *ReadString(const char **text)
{
    NSMutableData *units = [NSMutableData data];
    for (++*text; **text && **text != '"';) {
        size_t plain = strcspn(*text, "\"\\");
        NSString *run = [[NSString alloc] initWithBytes:*text length:plain encoding:NSUTF8StringEncoding];
        for (NSUInteger index = 0; index < run.length; index++) [units appendBytes:(unichar[]){[run characterAtIndex:index]} length:sizeof(unichar)];
        *text += plain;
        if (**text != '\\') continue;
        static const char escapes[] = "b\bf\fn\nr\rt\t\"\"\\\\//";
        unsigned unit = 0;
        if ((*text)[1] == 'u') sscanf((char[]){(*text)[2], (*text)[3], (*text)[4], (*text)[5], 0}, "%x", &unit);
        else unit = (unsigned char)strchr(escapes, (*text)[1])[1];
        *text += (*text)[1] == 'u' ? 6 : 2;
        [units appendBytes:(unichar[]){(unichar)unit} length:sizeof(unichar)];
    }
    ++*text;
    // The first character is a guard, as a leading U+FEFF would be taken for a byte order mark.
    [units replaceBytesInRange:NSMakeRange(0, 0) withBytes:(unichar[]){' '} length:sizeof(unichar)];
    return [[NSString stringWithCharacters:units.bytes length:units.length / sizeof(unichar)] substringFromIndex:1];
}

static BOOL Skip(const char **text, const char *token)
{
    *text += strspn(*text, " \t\r\n");
    if (strncmp(*text, token, strlen(token)) != 0) return NO;
    *text += strlen(token);
    return YES;
}

static id ReadValue(const char **text)
{
    if (Skip(text, "null")) return [NSNull null];
    if (Skip(text, "true")) return [NSNumber numberWithBool:YES];
    if (Skip(text, "false")) return [NSNumber numberWithBool:NO];
    if (**text == '"') return ReadString(text);
    BOOL isArray = Skip(text, "[");
    if (!isArray && !Skip(text, "{")) return ReadNumber(text);
    id container = isArray ? [NSMutableArray array] : [NSMutableDictionary dictionary];
    for (BOOL isFirst = YES; !Skip(text, isArray ? "]" : "}"); isFirst = NO) {
        id first = isFirst || Skip(text, ",") ? ReadValue(text) : nil;
        id value = isArray ? first : first && Skip(text, ":") ? ReadValue(text) : nil;
        if (!value) return nil;
        if (isArray) [(NSMutableArray *)container addObject:value];
        else [(NSMutableDictionary *)container setObject:value forKey:first];
    }
    return container;
}

id JSONValue(const char *text)
{
    const char *rest = text;
    id value = ReadValue(&rest);
    if (!value) TestFail(0, [NSString stringWithFormat:@"not JSON: %s", text]);
    return value;
}

static NSString *QuotedString(NSString *string)
{
    NSMutableString *text = [NSMutableString stringWithString:@"\""];
    for (NSUInteger index = 0; index < string.length; index++) {
        unichar unit = [string characterAtIndex:index];
        if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\') [text appendFormat:@"\\u%04x", unit];
        else [text appendFormat:@"%c", unit];
    }
    return [text stringByAppendingString:@"\""];
}

NSString *JSONText(id value)
{
    NSMutableArray *parts = [NSMutableArray array];
    if ([value isKindOfClass:[NSString class]]) return QuotedString(value);
    if ([value isKindOfClass:[NSNull class]]) return @"null";
    if ([value isKindOfClass:[[NSNumber numberWithBool:YES] class]]) return ((NSNumber *)value).boolValue ? @"true" : @"false";
    if ([value isKindOfClass:[NSNumber class]] && isfinite(((NSNumber *)value).doubleValue)) {
        NSNumber *number = value;
        if ([number isKindOfClass:[NSDecimalNumber class]]) return [number descriptionWithLocale:nil];
        return strchr("fd", number.objCType[0]) ? @(ShortestText(number.doubleValue)) : number.stringValue;
    }
    if ([value isKindOfClass:[NSArray class]]) {
        for (id member in (NSArray *)value) [parts addObject:JSONText(member)];
        return [NSString stringWithFormat:@"[%@]", [parts componentsJoinedByString:@","]];
    }
    if ([value isKindOfClass:[NSDictionary class]]) {
        NSDictionary *map = value;
        for (NSString *key in map) [parts addObject:[NSString stringWithFormat:@"%@:%@", QuotedString(key), JSONText(map[key])]];
        return [NSString stringWithFormat:@"{%@}", [[parts sortedArrayUsingSelector:@selector(compare:)] componentsJoinedByString:@","]];
    }
    TestFail(0, [NSString stringWithFormat:@"not fit for JSON: %@", value]);
    return @"null";
}
