import Foundation

let orderText = #"{"id":1,"state":"open","version":2,"note":null,"currency":"USD","buyer":{"name":"Kim","city":"Oslo"}}"#

func order(with changes: [String: JSONValue?]) throws -> String {
    var object = try json(orderText).objectValue ?? [:]
    for (key, value) in changes { object[key] = value }
    return JSONValue.object(object).description
}

let modelChecks: [Check] = [
    Check("the initializer fills in constants and defaults, and writes no unset field") {
        let made = Order(id: 1, state: .open, note: nil, buyer: Buyer(name: "Kim", city: "Oslo"))
        expect(try encoded(made), try json(order(with: ["currency": "EUR"])))
        expect((made as any Identifiable<Int>).id, 1)
        expect(Presets().limit, 5)
        expect(Presets().next?.limit, 6)
        expect(Presets().since, Date(timeIntervalSince1970: 1_577_836_800))
        expect(Presets().jsonValue(), [:])
    },
    Check("a required field with no value is an error that names its key path") {
        expectError("buyer.city: Is required") { try decode(Order.self, order(with: ["buyer": ["name": "Kim"]])) }
        expectError("lines[1].sku: Must be a string") { try Order(parsing: data(order(with: ["lines": [["sku": "A"], ["sku": 1]]]))) }
        expectError("[1].note: Is required") { try decode([Order].self, "[\(orderText),\(order(with: ["note": nil]))]") }
        expectError("[0].id: Must be an integer") { try [Order](parsing: data("[\(order(with: ["id": .null]))]")) }
        expectError("Must be an object") { try decode(Order.self, "[]") }
        do {
            _ = try decode(Order.self, order(with: ["buyer": ["name": "Kim"]]))
        } catch DecodingError.keyNotFound(let key, let context) {
            expect((context.codingPath + [key]).map(\.stringValue), ["buyer", "city"])
        }
    },
    Check("what a newer server puts in a required field fails nothing") {
        let text = try order(with: ["id": json("1e30"), "state": "lost", "version": 3])
        let parsed = try decode(Order.self, text)
        expect(parsed.state, .unrecognized("lost"))
        expect([parsed.id, parsed.version.rawValue], [.max, 3])
        expect(parsed.unknownValues, ["id": try json("1e30"), "state": "lost", "version": 3])
        expect(try encoded(parsed), try json(text))
        expect(try decode(Offer.self, #"{"by":{"robot":1},"to":{"robot":2}}"#), Offer(by: .unrecognized(["robot": 1]), to: .unrecognized(["robot": 2])))
        expect(try decode(Order.self, order(with: ["version": nil])).version.rawValue, 2)
    },
    Check("unset, null and a value stay apart") {
        var presets = Presets(title: "a")
        presets.setNull(\.limit)
        expect(try encoded(presets), ["title": "a", "limit": .null])
        expect([presets.isSet(\.limit), presets.isNull(\.limit), presets.isSet(\.scale), presets.isNull(\.title)], [true, true, false, false])
        expect(presets.limit, nil)
        expect(presets == Presets(title: "a"), false)
        presets.limit = nil
        expect(presets, Presets(title: "a"))
        var pin = Pin(id: "1", caption: "a")
        pin.caption = nil
        pin.setNull(\.extra)
        expect(pin.jsonValue(), ["id": "1", "caption": .null, "extra": .null])
        expect(try Pin(parsing: pin.jsonValue()), pin)
    },
    Check("a source is kept until its own field is set") {
        let text = #"{"id":"1","caption":null,"created_at":"2021-03-04T11:20:30+01:00","count":"x","grid":[[1,null,"a"]]}"#
        let pin = try decode(Pin.self, text)
        expect(pin.grid, [[1, nil]])
        var edited = pin
        edited.id = "2"
        expect(edited.jsonValue(), try json(text.replacingOccurrences(of: #""1""#, with: #""2""#)))
        (edited.createdAt, edited.count, edited.grid) = (pin.createdAt, nil, nil)
        expect(edited.jsonValue(), ["id": "2", "caption": .null, "created_at": "2021-03-04T10:20:30Z"])
        expect(pin.jsonValue(), try json(text))
    },
    Check("additional properties keep their sources key by key") {
        var sack = try decode(Sack.self, #"{"name":"a","open":true,"x":1,"y":"wrong","z":3}"#)
        expect(sack.additionalProperties, ["x": 1, "z": 3])
        sack.additionalProperties["w"] = 2
        sack.additionalProperties["z"] = nil
        expect(sack.jsonValue(), ["name": "a", "open": true, "x": 1, "y": "wrong", "w": 2])
        expect(Bag(additionalProperties: ["a": 1]).merging(Bag(additionalProperties: ["b": 2])).additionalProperties, ["a": 1, "b": 2])
    },
    Check("models are values, however wide or recursive") {
        var first = Chain(next: Chain(next: Chain()))
        let second = first
        first.next?.next?.any = 1
        expect([first.jsonValue(), second.jsonValue()], [["next": ["next": ["any": 1]]], ["next": ["next": [:]]]])
        expect(try decode(Wide.self, #"{"f0":"a","f299":[1.5]}"#), Wide(f0: "a", f299: [1.5]))
        expect(MemoryLayout<Wide>.size, MemoryLayout<Int>.size)
    },
    Check("merging follows each field's rule") {
        let old = Pin(id: "1", note: "a", caption: "c", owner: User(name: "Kim"), editor: User(name: "Kim"), tags: ["b"], log: ["a"], counts: ["a": 1, "b": 1])
        var fresh = Pin(id: "1", caption: nil, owner: User(age: 3), editor: User(age: 3), tags: ["a"], log: ["a"], counts: ["b": 2])
        fresh.setNull(\.note)
        let expected: JSONValue = [
            "id": "1", "note": .null, "caption": .null, "owner": ["name": "Kim", "age": 3], "editor": ["age": 3],
            "tags": ["a", "b"], "log": ["a", "a"], "counts": ["a": 1, "b": 2],
        ]
        expect(old.merging(fresh).jsonValue(), expected)
        let combined = try old.merging(parsing: ["tags": ["z", "b", 1], "counts": ["a": "wrong"]])
        expect([combined.jsonValue()["tags"], combined.jsonValue()["counts"]], [["b", "z", 1], ["a": "wrong", "b": 1]])
        expect(combined.tags, ["b", "z"])
        expect(combined.counts, ["b": 1])
    },
    Check("a partial payload merges into a whole model") {
        let whole = try decode(Order.self, orderText)
        let merged = try whole.merging(parsing: data(#"{"state":"paid","id":"wrong","buyer":{"city":"Rome"}}"#))
        expect(merged.jsonValue(), try json(order(with: ["state": "paid", "buyer": ["name": "Kim", "city": "Rome"]])))
        expectError("seller.name: Is required") { try whole.merging(parsing: ["seller": ["city": "Rome"]]) }
        expectError("lines[0].sku: Is required") { try whole.merging(parsing: ["lines": [["count": 1]]]) }
    },
    Check("a model built in code lists all its violations") {
        var made = try decode(Order.self, orderText)
        expect(made.violations(), [])
        (made.id, made.state, made.lines) = (0, .unrecognized("lost"), [Line(sku: "A"), Line(sku: "a", count: 10)])
        let expected = ["id: Must be at least 1", #"state: Must be "open" or "paid""#, "lines[1].sku: Must match ^[A-Z]+$", "lines[1].count: Must be at most 9"]
        expect(made.violations().map(\.description), expected)
        expectError(expected.joined(separator: "\n")) { try Order(validating: made.jsonData()) }
    },
    Check("decimals and bytes have native types") {
        expect(try decode(Line.self, #"{"sku":"A","price":1234567890.123456789012}"#).price, Decimal(string: "1234567890.123456789012"))
        expect(try encoded(Buyer(name: "", city: "", photo: Data([0, 255])))["photo"], "AP8=")
    },
    Check("a dictionary keeps booleans, numbers and null apart") {
        let text = #"{"id":"1","caption":null,"count":1,"pinned":true,"ratio":0.1,"extra":[0,false,18446744073709551615]}"#
        let object = try JSONSerialization.jsonObject(with: data(text)) as! [String: Any]
        let pin = try Pin(dictionary: object)
        expect(pin, try decode(Pin.self, text))
        expect(try JSONValue(parsing: JSONSerialization.data(withJSONObject: pin.dictionary())), try json(text))
        expect(try User(dictionary: ["age": true]).unknownValues, ["age": true])
        expect(try Presets(dictionary: ["scale": Float(0.1), "on": 1]).jsonValue(), ["scale": 0.1, "on": 1])
        expectError("friend.name: Is a Date") { try User(dictionary: ["friend": ["name": Date()]]) }
    },
    Check("other coders work too") {
        let pin = Pin(id: "1", caption: "a", createdAt: Date(timeIntervalSince1970: 1), count: 2, ratio: 0.5, pinned: true, extra: ["a": [1, 1.5]])
        expect(try PropertyListDecoder().decode(Pin.self, from: PropertyListEncoder().encode(pin)), pin)
    },
]
