import Foundation

func nested(_ levels: Int, _ open: String, _ core: String, _ close: String) -> String {
    String(repeating: open, count: levels) + core + String(repeating: close, count: levels)
}

/// Everything that walks a whole model.
func exercise<Model: SchemaModel>(_ type: Model.Type, _ text: String, isValid: Bool) throws {
    let model = try decode(type, text), twin = try Model(parsing: data(text))
    expect(model == twin && model.hashValue == twin.hashValue && model.merging(twin) == model, true)
    expect(try encoded(model) == json(text) && Model(dictionary: model.dictionary()) == model, true)
    expect(try Model(parsing: model.jsonData()).merging(parsing: data(text)) == model, true)
    expect(model.violations().isEmpty, isValid)
}

let jsonChecks: [Check] = [
    Check("128 levels fit a background thread's stack, and nested ADTs take no longer with each level") {
        try exercise(Chain.self, nested(127, #"{"next":"#, "{}", "}"), isValid: true)
        try exercise(Chain.self, #"{"any":\#(nested(127, #"{"a":"#, "1", "}"))}"#, isValid: true)
        try exercise(Chain.self, #"{"nest":\#(nested(127, "[", "1", "]"))}"#, isValid: false)
        try exercise(Left.self, nested(127, #"{"alt":"#, #"{"leaf":"wrong"}"#, "}"), isValid: false)
    },
    Check("deeper payloads get an error") {
        for text in [nested(128, #"{"next":"#, "{}", "}"), #"{"any":\#(nested(128, "[", "", "]"))}"#] {
            expect((try? decode(Chain.self, text)) == nil, true)
            expectError("Is nested more than 128 levels deep") { try Chain(parsing: data(text)) }
        }
        expectError("Is nested more than 128 levels deep") { try Chain(validating: data(nested(100_000, "[", "", "]"))) }
        expectError("Is nested more than 128 levels deep") { try decode(JSONValue.self, nested(400, "[", "", "]")) }
    },
    Check("a number keeps its digits, whichever parser reads it") {
        let numbers = [
            "0", "-0.0", "1.50", "1e2", "-1E-2", "0.1", "0.30000000000000004", "48.856612345678912", "9007199254740993", "1e22",
            "9007199254740993.0", "12345678901234567.5", "-9223372036854775809", "18446744073709551616", "5e-324", "1.7976931348623157e308",
            "0.10000000000000000001", "1e400", "115792089237316195423570985008687907853269984665640564039457584007913129639935",
        ]
        for number in numbers {
            let isWhole = try json(number).numberValue?.isWhole == true
            let text = #"{"limit":\#(isWhole ? number : "1.5"),"scale":\#(number)}"#
            expect(try decode(Presets.self, text).jsonValue(), try json(text))
            expect(try decode([JSONValue].self, "[\(number),1]"), [try json(number), 1])
            expect(try Presets(parsing: data(text)).scale, number == "1e400" ? 2 : Double(number))
            expect(try json(json(number).description), try json(number))
        }
        expect(Set(try numbers.map(json)).count, numbers.count - 2)
        expect(try json("[1.50,1e2,-1E-2,1e22,1e400]").description, "[1.5,100,-0.01,10000000000000000000000,1e400]")
        expectError("Foundation would round 1e400") { try encoded(json("1e400")) }
    },
    Check("a fraction of up to 18 digits is exact, or is kept") {
        var state: UInt64 = 1
        for _ in 0..<2000 {
            state = state &* 6_364_136_223_846_793_005 &+ 1
            let printed = Double(state >> 11) / Double(1 << (30 + state % 25))
            for number in ["\(printed)", "-\(printed)1", "\(printed)0", "0.\(state >> 8)"] {
                let text = #"{"scale":\#(number)}"#, isExact = JSONValue.Number(number) == JSONValue.Number(Double(number)!.description)
                for model in [try decode(Presets.self, text), try Presets(parsing: data(text))] {
                    expect(model.scale, Double(number))
                    expect(model.jsonValue()["scale"]?.numberValue, JSONValue.Number(number))
                    expect(model.unknownValues.isEmpty, isExact)
                }
            }
        }
    },
    Check("a call to JSONDecoder that names a model loses nothing that Foundation would") {
        let decoder = JSONDecoder(), long = #"{"limit":1.00000000000000000001,"scale":0.1\#(String(repeating: "0", count: 60))1}"#
        expect(try decoder.decode(Presets.self, from: data(long)).jsonValue(), try json(long))
        expect(try decoder.decode([Presets].self, from: data("[\(long)]")).map { $0.jsonValue() }, [try json(long)])
        expectError("Has two keys that Swift") { try decoder.decode(Chain.self, from: data(#"{"any":{"\u00e9":1,"e\u0301":2}}"#)) }
    },
    Check("such a call has Foundation's errors, encodings, key strategies and subclasses") {
        for text in [#"[{"sku":"A"},{}]"#, "{}", "[", "[null]"] {
            func failure(_ read: () throws -> [Line]) -> String {
                do { return "\(try read())" } catch DecodingError.keyNotFound(let key, let context) {
                    return "\(context.codingPath.map(\.intValue)) \(key.stringValue) \(context.debugDescription)"
                } catch { return String("\(type(of: error)) \(error)".prefix { $0 != "(" }) }
            }
            expect(failure { try JSONDecoder().decode([Line].self, from: data(text)) }, failure { try decode([Line].self, text) })
        }
        expect(try JSONDecoder().decode(Line.self, from: #"{"sku":"A"}"#.data(using: .utf16LittleEndian)!).sku, "A")
        let renaming = JSONDecoder()
        renaming.keyDecodingStrategy = .custom { _ in Modelwright.Key(stringValue: "sku") }
        expect(try renaming.decode(Line.self, from: data(#"{"code":"B"}"#)).sku, "B")
        final class Stub: JSONDecoder, @unchecked Sendable {
            override func decode<Value: Decodable>(_ type: Value.Type, from _: Data) throws -> Value { Line(sku: "C") as! Value }
        }
        expect(try (Stub() as JSONDecoder).decode(Line.self, from: data(#"{"sku":"A"}"#)).sku, "C")
    },
    Check("text that is not JSON is refused") {
        let texts = ["", "{", "[1,]", "{\"a\":1,}", "{a:1}", "01", "1.", "-", "1e", "+1", "tru", "1 1", "\"a", "\"\n\"", "\"\\x\"", "\"\\u+123\"", "\"\\", "[1\0]"]
        for text in texts { expectError("Is not JSON, at byte") { try json(text) } }
        expectError("Has half of a surrogate pair") { try json(#""\ud83d\u0041""#) }
        expectError("Is not UTF-8") { try JSONValue(parsing: Data([0x22, 0xE9, 0x22])) }
        expectError("Has two keys that Swift takes for the same") { try json(#"{"\u00e9":1,"e\u0301":2}"#) }
        let text = #"{"a":"\"\\\/\b\f\n\r\t\u0000\u001f\ud83d\ude00é"}"#
        expect(try json("\u{FEFF} \(text)\r\n"), try decode(JSONValue.self, text))
        expect(try decode(JSONValue.self, json(text).description), try json(text))
    },
    Check("dates are written in UTC and never round into year 10000") {
        func written(_ seconds: Double) -> JSONValue? { Presets(since: Date(timeIntervalSince1970: seconds)).jsonValue()["since"] }
        expect([written(0.5), written(-0.000125), written(951_782_400)], ["1970-01-01T00:00:00.500Z", "1969-12-31T23:59:59.999875Z", "2000-02-29T00:00:00Z"])
        let last = try Presets(parsing: ["since": "9999-12-31T23:59:59.9999999Z"]).since
        expect(Presets(since: last).jsonValue()["since"], "9999-12-31T23:59:59.999999Z")
        for seconds in stride(from: -6e10, to: 2.5e11, by: 987_654_321) {
            expect(try Presets(parsing: ["since": written(seconds) ?? .null]).since?.timeIntervalSince1970, seconds)
        }
    },
    Check("what JSON cannot hold is an error, not left out") {
        expectError("next.scale: Has no JSON form") { try Presets(next: Presets(scale: .nan)).jsonData() }
        expectError("since: Has no JSON form") { try Presets(since: Date(timeIntervalSince1970: 1e12)).jsonData() }
        expectError("Has no JSON form") { try Presets(scale: .infinity).dictionary() }
        expect((try? encoded(Presets(scale: .nan))) == nil, true)
        expect(Presets(scale: .nan).violations().map(\.keyPath), ["scale"])
    },
]
