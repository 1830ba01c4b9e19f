import Foundation

struct Row: Encodable {
    let title: String
    let microseconds: [Double]
}

/// As a networking library decodes. It goes through `Decoder`, where a call that names a model does not.
@inline(never)
func decode<Value: Decodable>(_ type: Value.Type, from data: Data, with decoder: JSONDecoder) throws -> Value {
    try decoder.decode(type, from: data)
}

/// The least CPU time of many interleaved rounds, for one element of the file's array.
func compare<Plain: Decodable, Quick: Decodable, Ours: SchemaModel>(
    _ title: String, _ file: String, _: Plain.Type, _: Quick.Type, _: Ours.Type
) throws -> Row {
    let data = try Data(contentsOf: URL(fileURLWithPath: file))
    let withDates = JSONDecoder(), plain = JSONDecoder()
    withDates.dateDecodingStrategy = .iso8601
    precondition(try! JSONValue(parsing: plain.decode([Ours].self, from: data).jsonData()) == JSONValue(parsing: data))
    let ways: [() throws -> Int] = [
        { try withDates.decode([Plain].self, from: data).count },
        { try withDates.decode([Quick].self, from: data).count },
        { try plain.decode([Ours].self, from: data).count },
        { try decode([Ours].self, from: data, with: plain).count },
    ]
    var least = ways.map { _ in Double.infinity }
    for _ in 0..<60 {
        for (index, way) in ways.enumerated() {
            let start = clock(), count = try way()
            least[index] = min(least[index], Double(clock() - start) * 1e6 / Double(CLOCKS_PER_SEC) / Double(count))
        }
    }
    return Row(title: title, microseconds: least)
}

let rows = [
    try compare("Pin: 20 fields and two users", "pins.json", PlainPin.self, QuickPin.self, OurPin.self),
    try compare("User: 8 scalars", "users.json", PlainUser.self, QuickUser.self, OurUser.self),
    try compare("Spot: 3 fractions", "spots.json", PlainSpot.self, QuickSpot.self, OurSpot.self),
    try compare("Spot: 3 fractions of 17 digits", "exactSpots.json", PlainSpot.self, QuickSpot.self, OurSpot.self),
]
FileHandle.standardOutput.write(try JSONEncoder().encode(rows))
