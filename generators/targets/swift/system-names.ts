function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** What a nested type must not hide: keywords, what the generated files name, and the protocols' associated types. */
export const TAKEN_WHEN_NESTED: ReadonlySet<string> = new Set(
  words(`Any AnyObject Protocol Self Type AllCases CodingKeys ID RawValue Array Bool Data Date Decimal Dictionary Double
  Identifiable Int Int64 JSONValue Modelwright Optional SchemaADT SchemaEnum SchemaModel Set String UInt64 URL`),
);

/** A type with one of these names would hide Swift's or Foundation's from the runtime file and from the whole app. */
export const TAKEN_AT_TOP: ReadonlySet<string> = new Set([
  ...TAKEN_WHEN_NESTED,
  ...words(`ModelwrightRuntime SchemaError SchemaValue SchemaViolation Verbatim _DecoderSource _NativeType _SchemaCodable
  Foundation Swift Actor AnyHashable BinaryInteger CaseIterable Character Codable CodingKey Comparable
  CustomDebugStringConvertible CustomReflectable CustomStringConvertible Decodable Decoder DecodingError DispatchSemaphore Encodable Encoder
  EncodingError Equatable Error ExpressibleByArrayLiteral ExpressibleByBooleanLiteral ExpressibleByDictionaryLiteral
  ExpressibleByFloatLiteral ExpressibleByIntegerLiteral ExpressibleByStringInterpolation ExpressibleByStringLiteral
  FixedWidthInteger Float Hashable Hasher Int8 Int16 Int32 JSONDecoder JSONEncoder KeyedDecodingContainer LocalizedError
  LosslessStringConvertible MainActor Mirror Never NSDecimalNumber NSLock NSNull NSNumber NSObject NSRange
  NSRegularExpression ObjectIdentifier RawRepresentable Sendable Substring UInt UInt8 UInt16 UInt32 Unicode
  UnkeyedDecodingContainer UnsafeBufferPointer UnsafeRawBufferPointer UTF8 UUID Void WritableKeyPath`),
]);

/** Names that are natural for a model, so it keeps them, though the app must then qualify the system's type. */
const HIDDEN_BY_MODULE: Readonly<Record<string, readonly string[]>> = {
  Swift: words("Collection Duration Range Result Sequence Slice"),
  _Concurrency: words("Clock Task"),
  Foundation: words("Bundle Calendar Locale Measurement Notification Operation Progress Thread TimeZone Timer Unit"),
  SwiftUI:
    words(`Alert App Binding Button Color Environment Font Form Group Image Label Link List Menu Path Scene Section
  Shape State Table Text View`),
};

/** The module that also has a type of this name. */
export function moduleOf(name: string): string | undefined {
  return Object.keys(HIDDEN_BY_MODULE).find((module) => HIDDEN_BY_MODULE[module]?.includes(name));
}
