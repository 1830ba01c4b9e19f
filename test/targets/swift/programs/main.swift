import Foundation

// Runs each check on a thread with the stack of an iOS background thread, and prints its failures by name.

nonisolated(unsafe) var failures: [String] = []

func expect<Value: Equatable>(_ actual: Value, _ expected: Value, line: Int = #line) {
    if actual != expected { failures.append("line \(line): \(actual) is not \(expected)") }
}

func expectError(_ start: String, line: Int = #line, _ body: () throws -> Any) {
    do {
        failures.append("line \(line): \(try body()) is no error")
    } catch DecodingError.keyNotFound(_, let context), DecodingError.dataCorrupted(let context) {
        expect(String(context.debugDescription.prefix(start.count)), start, line: line)
    } catch EncodingError.invalidValue(_, let context) {
        expect(String(context.debugDescription.prefix(start.count)), start, line: line)
    } catch {
        expect(String("\(error)".prefix(start.count)), start, line: line)
    }
}

func data(_ text: String) -> Data { Data(text.utf8) }
func json(_ text: String) throws -> JSONValue { try JSONValue(parsing: data(text)) }
func decode<Value: Decodable>(_ type: Value.Type, _ text: String) throws -> Value { try JSONDecoder().decode(type, from: data(text)) }
func encoded(_ value: some Encodable) throws -> JSONValue { try JSONValue(parsing: JSONEncoder().encode(value)) }

struct Check: Sendable {
    let name: String, body: @Sendable () throws -> Void

    init(_ name: String, _ body: @escaping @Sendable () throws -> Void) { (self.name, self.body) = (name, body) }
}

var report: [String: [String]] = [:]
for check in [modelChecks, caseChecks, jsonChecks].joined() {
    failures = []
    let done = DispatchSemaphore(value: 0)
    let thread = Thread {
        do { try check.body() } catch { failures.append("threw \(error)") }
        done.signal()
    }
    thread.stackSize = 512 << 10
    FileHandle.standardError.write(data("\(check.name)\n"))
    thread.start()
    done.wait()
    report[check.name] = failures
}
FileHandle.standardOutput.write(try JSONEncoder().encode(report))
