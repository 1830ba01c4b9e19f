import Foundation

let caseChecks: [Check] = [
    Check("an enum holds what it does not know") {
        expect(try decode([Size].self, #"["small","huge"]"#), [.small, .unrecognized("huge")])
        expect(try encoded([Pin.InStock.outOfStock, .unrecognized(7)]), [0, 7])
        expect(Size.allCases, [.small, .large])
        expect(Set([Size(rawValue: "small"), .unrecognized("small"), .small]).count, 1)
        expect([Size.small.isRecognized, Size(rawValue: "huge").isRecognized], [true, false])
        expect([Pin.Status.new.orDefault, Pin.Status(rawValue: "old").orDefault], [.new, .unknown])
        expectError("Must be") { try Size(validating: "huge") }
    },
    Check("a scalar is the narrowest variant that takes it") {
        let parsed = try decode([Pin.Scalar].self, #"["auto","https://a.b","Reminder: buy milk","1970-01-01T00:00:00Z",1,1.5,true,{}]"#)
        let expected: [Pin.Scalar] = [
            .stringEnum(.auto), .url(URL(string: "https://a.b")!), .string("Reminder: buy milk"), .date(Date(timeIntervalSince1970: 0)),
            .integer(1), .float(1.5), .boolean(true), .unrecognized([:]),
        ]
        expect(parsed, expected)
        expect(try decode([Pin.Scalar].self, String(decoding: JSONEncoder().encode(expected), as: UTF8.self)), expected)
    },
    Check("only what is built in code gains a discriminator") {
        expect(Pen(resident: .goat(Goat(horns: 2))).jsonValue(), ["resident": ["sort": "kid", "horns": 2]])
        expect(Hen().jsonValue(), ["sort": "hen"])
        expect(Pen.Sign.beast(Beast()).jsonValue(), ["type": "beast"])
        expect(Pen.Sign.beast(Beast(legs: 4)).jsonValue(), ["legs": 4])
        guard case .user(var user) = try Pin.Attribution(parsing: ["name": "Kim"]) else { return expect("another variant", "user") }
        user.age = 3
        expect(Pin.Attribution.user(user).jsonValue(), ["name": "Kim", "age": 3])
        expect(try Pin.Attribution.user(User(parsing: ["name": "Kim"])).jsonValue(), ["type": "user", "name": "Kim"])
    },
    Check("an ADT on its own loses nothing that it cannot hold") {
        expect(try decode(Moment.self, #"["a",1]"#), .unrecognized(["a", 1]))
        expect(try encoded(decode(Moment.self, "0.1000000000000000000001")), try json("0.1000000000000000000001"))
        var moment = try decode(Verbatim<Moment>.self, #""1970-01-01T01:00:00+01:00""#)
        expect(moment, Verbatim(.date(Date(timeIntervalSince1970: 0))))
        expect(try encoded(moment), "1970-01-01T01:00:00+01:00")
        moment.value = .float(1)
        expect(try encoded(moment), 1)
    },
    Check("a model may be one of its descendants") {
        let text = #"{"pets":[{"kind":"Cat","name":"Tom","lives":9},{"kind":"Eel","volts":600}]}"#
        var pets = try decode(Zoo.self, text).pets ?? []
        expect(pets.map { $0.as(Cat.self)?.lives }, [9, nil])
        expect(pets.map { $0.as(Dog.self) }, [nil, nil])
        expect(pets.map(\.isUnrecognizedSubtype), [false, true])
        expect(Zoo(pets: pets).jsonValue(), try json(text))
        expect(Zoo(pets: [Dog(tricks: 1).asPet]).jsonValue(), ["pets": [["kind": "Dog", "tricks": 1]]])
        expect(try pets[0].merging(parsing: ["lives": 8]).as(Cat.self), Cat(name: "Tom", lives: 8))
        expect(try pets[0].merging(parsing: ["kind": "Dog"]).jsonValue(), ["kind": "Dog"])
        expect(try pets[1].merging(parsing: ["name": "Zap"]).jsonValue(), ["kind": "Eel", "volts": 600, "name": "Zap"])
        expectError("name: Is required") { try Dog().asPet.merging(parsing: ["kind": "Cat"]) }
        pets[0].name = nil
        expect(pets[0].as(Cat.self), nil)
    },
]
