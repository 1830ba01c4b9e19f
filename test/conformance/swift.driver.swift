import Foundation

// Reads the trips from standard input and prints their results. Lenient parsing goes through a plain JSONDecoder.

struct Trip: Decodable {
    let prefix: String, type: String, json: String
    let strict: Bool?, other: String?, holders: [String]?, check: Bool?
}

struct Outcome: Encodable {
    var json: String?, error: String?, broken: String?, equal: Bool?, merged: String?
    var holds: [String: String?]?, violations: [String]?
}

func text(_ model: some SchemaModel) throws -> String { String(decoding: try model.jsonData(), as: UTF8.self) }

func heldModel(_ value: Any?) -> (any SchemaModel)? {
    if let adt = value as? any SchemaADT { return heldModel(adt._content.value) }
    return (value as? any SchemaModel).flatMap { $0.isUnrecognizedSubtype ? nil : $0 }
}

/// As generic code decodes, which the runtime's own `decode` does not reach.
func decodeThroughDecoder<Value: Decodable>(_ type: Value.Type, from data: Data) throws -> Value {
    try JSONDecoder().decode(type, from: data)
}

/// The first way of copying that gives another model.
func brokenCopy<Model: SchemaModel>(of model: Model, from data: Data) -> String? {
    var copies: [(String, () throws -> Model)] = [
        ("parsing", { try Model(parsing: data) }),
        ("decode", { try JSONDecoder().decode(Model.self, from: data) }),
        ("jsonData", { try Model(parsing: model.jsonData()) }),
        ("an empty merge", { try model.merging(parsing: [:]) }),
    ]
    // Foundation's writers refuse a number that they would round.
    if (try? model.dictionary()) != nil {
        copies.append(("JSONEncoder", { try decodeThroughDecoder(Model.self, from: JSONEncoder().encode(model)) }))
        copies.append(("a dictionary", { try Model(dictionary: model.dictionary()) }))
    } else if !data.split(whereSeparator: { $0 &- 48 > 9 }).contains(where: { $0.count > 38 }) {
        return "dictionary() threw"
    }
    return copies.first { _, make in
        guard let copy = try? make() else { return true }
        return copy != model || copy.hashValue != model.hashValue || copy.jsonValue() != model.jsonValue()
    }?.0
}

func run<Model: SchemaModel>(_ trip: Trip, as type: Model.Type) -> Outcome {
    do {
        let data = Data(trip.json.utf8)
        let model = try trip.strict == true ? Model(validating: data) : decodeThroughDecoder(type, from: data)
        var outcome = Outcome(json: try text(model), broken: brokenCopy(of: model, from: data))
        if let other = trip.other.map({ Data($0.utf8) }) {
            let merged = try model.merging(parsing: other), whole = try? Model(parsing: other)
            outcome.merged = try text(merged)
            outcome.equal = model == whole
            if let whole, model.merging(whole).jsonValue() != merged.jsonValue() { outcome.broken = "merging a whole model" }
            if model == whole, model.hashValue != whole?.hashValue { outcome.broken = "equal models' hashes" }
        }
        outcome.holds = trip.holders.map { keys in
            Dictionary(uniqueKeysWithValues: keys.map { key in
                let held = heldModel(Mirror(reflecting: model).descendant(key))
                return (key, held.map { String($0.debugDescription.prefix { $0 != "(" }.dropFirst(trip.prefix.count)) })
            })
        }
        if trip.check == true { outcome.violations = model.violations().map(\.keyPath) }
        return outcome
    } catch DecodingError.keyNotFound(_, let context), DecodingError.dataCorrupted(let context) {
        return Outcome(error: context.debugDescription)
    } catch {
        return Outcome(error: "\(error)")
    }
}

let trips = try JSONDecoder().decode([Trip].self, from: FileHandle.standardInput.readDataToEndOfFile())
let outcomes = trips.map { trip in
    let type = modelTypes[trip.prefix + trip.type]!
    return run(trip, as: type)
}
FileHandle.standardOutput.write(try JSONEncoder().encode(outcomes))
