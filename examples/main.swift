import Foundation

let data = Data(#"{"id": "42", "status": "banned", "source": {"name": "kiosk"}}"#.utf8)

var pin = try JSONDecoder().decode(Pin.self, from: data)
pin.tags = ["oak"]
let body = try JSONEncoder().encode(pin)

let sent = try JSONDecoder().decode(Pin.self, from: body)
if case .user(let user) = sent.source, let tag = sent.tags?.first, let status = sent.status {
    print("\(tag) from \(user.name) is still \(status.rawValue)")
}
