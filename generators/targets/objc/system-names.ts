import { C_KEYWORDS, words } from "./reserved-words.ts";

/** Types that Foundation or the Objective-C runtime declares with no prefix. */
const SYSTEM_TYPES = words(`
  Object Method Ivar Category Property Block FILE DIR
  Point Rect Size Style Handle Ptr Boolean Byte SignedByte Fixed Fract Duration FixedPoint FixedRect StyleField
  StyleParameter OSErr OSStatus OSType ResType FourCharCode UniChar ByteCount ByteOffset ItemCount OptionBits
  LangCode RegionCode ScriptCode NumVersion AbsoluteTime TimeValue TimeScale TimeBase TimeRecord LogicalAddress
  PhysicalAddress ProcessSerialNumber StringPtr StringHandle
`);
const SIZED_TYPE = /^(?:[US]Int|Float|Str)(?:8|15|16|31|32|63|64|80|96|255)$/;

/** What PlankModelRuntime declares, each after `Plank`. */
const RUNTIME_NAMES = words(`
  ADT AddExtras AddField AddVariant Any ArchivedVariant ArrayOf BeginADT BeginModel Boolean BuilderOf ByKey Bytes
  Cache Closed Coerces Combine ComputeDefault Const Copy Date Decimal DecimalText Describe DescribeEnum DescriptionOf
  DictionaryOf EditedModel EncodeModel EnumFromString EnumToString ErrorCode ErrorCodeBrokenRule ErrorCodeMissingField
  ErrorCodeNoMatchingVariant ErrorCodeTooDeep ErrorCodeUnknownValue ErrorCodeWrongType ExclusiveMaximum
  ExclusiveMinimum FamilyMember FieldOptions Guess HashOf InitBuilder InitWithBuilder InitWithCoder InitWithDictionary
  InstanceOf Integer Integer64 JSONOfADT KeepKey KeepsKeys LoadWeak MakeADT MapOf MaxItems MaxLength MaxProperties
  Maximum MayChange Memo MergeIntoBuilder MergedModel MinItems MinLength MinProperties Minimum ModelInitType
  ModelInitTypeDefault ModelInitTypeFromMerge ModelInitTypeFromSubmerge ModelRuntime ModelsEqual MultipleOf
  NativeObject NativeReference NativeTypedef NativeValue NoDictionary NoJSON NullOr Nullable Number OmitNotification
  OneWay Optional Pattern PermitOnly Rank RefineField Replace Required Rule RuleKind Schema Set SetChoice SetDefault
  SetFamily SetFieldToNull SetMarks SetOf SetRules SetTags SetToNull SetTraits Slot State StoreWeak String TagAlways
  TagNever TagWhenNeeded Tagging Take Traits Type URL UniqueItems UnknownValuesOf Unset ValidatedModel ValueOf
  ViolationsOf WithLayout WithRules
`);

/** These compile, but shadow a type in Swift or meet one in some of Apple's frameworks. */
const AWKWARD_TYPES = words(`
  Any AnyObject Array Bool Bundle Calendar Character Data Date Decimal Dictionary Double Error Float Formatter Int
  Locale Measurement Notification Operation Optional Process Progress Range Set Stream String Thread Timer TimeZone
  Type URL URLRequest UUID Unit Void
  Actor AttributedString CharacterSet Clock Codable CodingKey Comparable DateComponents DateFormatter DateInterval
  Decodable Decoder Dimension Encodable Encoder Equatable Executor Expression FileHandle FileManager Hashable Hasher
  Host Identifiable IndexPath IndexSet Mirror Never NotificationCenter Pipe Port Predicate Regex Result RunLoop Scanner
  Sendable Sequence Slice SortOrder Substring Task TaskGroup TaskPriority TimeInterval UInt Unicode URLResponse
  URLSession UserDefaults
`);

/** Types with no prefix that Foundation brings in from CoreServices, on macOS alone. */
const MACOS_TYPES = words(`
  AliasHandle AliasRecord AppleEvent AreaID ChunkHeader Collection CollectionTag Comment CommentsChunk CommonChunk
  Component ComponentDescription ComponentInstance ComponentParameters ComponentRecord ComponentResource
  ComponentResult ContainerChunk DateForm DateTimeRec DeferredTask DescType ExceptionHandler ExceptionInformation
  ExceptionKind ExtendedFileInfo ExtendedFolderInfo FileInfo FolderClass FolderDesc FolderInfo FolderLocation
  FolderType FormatClass FormatStatus IconRef ID InstrumentChunk IntlText LocalDateTime LocaleRef LongDateTime
  MachineInformation MachineLocation Marker MarkerChunk Nanoseconds NumberParts OffsetArray OffsetTable
  RegisterInformation ResID ResourceSpec TextChunk TextEncoding TextRange TextRangeArray ThreadID ThreadOptions
  ThreadState ThreadStyle ToggleResults TokenBlock TokenRec UnicodeMapping UTCDateTime VolumeType WritingCode
`);

const SYSTEM_HEADERS = words(`
  assert availability complex ctype dirent errno fcntl float foundation inttypes limits locale malloc math memory
  pthread search semaphore setjmp signal stdarg stdbool stddef stdint stdio stdlib string strings time unistd util wchar
`);

/** Whether declaring a class or an enum of this name would not compile. */
export function isSystemName(name: string): boolean {
  if (name.startsWith("Plank")) return RUNTIME_NAMES.has(name.slice("Plank".length));
  return SYSTEM_TYPES.has(name) || C_KEYWORDS.has(name) || SIZED_TYPE.test(name);
}

/** Whether the name may be one of Foundation's, which are too many to list. */
export function hasSystemPrefix(name: string): boolean {
  return /^NS(?:[A-Z][a-z]|URL|UUID|XML|HTTP|JSON)/.test(name);
}

/** What may go wrong with a name that does compile on iOS, as the rest of a sentence about it. */
export function riskOf(name: string, hasFile: boolean): string | undefined {
  const file = name.toLowerCase();
  if (MACOS_TYPES.has(name))
    return "does not compile on macOS, where Foundation imports CoreServices' type of that name";
  if (hasFile && SYSTEM_HEADERS.has(file)) {
    return `can be mistaken for the system header ${file}.h, where file names ignore case`;
  }
  return AWKWARD_TYPES.has(name) ? `can be mistaken for the type ${name} of Foundation or Swift` : undefined;
}
