import ShopModels

func send<Value: Sendable>(_ value: Value) {}

func use(pin: Pin, user: User, draft: Draft) {
    send(pin)
    send(pin.source)
    let edited: Pin = pin.update { builder in
        builder.status = .live
        builder.views = 5_000_000_000 as Int
    }
    let merged: Pin = edited.merge(withModel: Pin.make { $0.source = PinSource.object(with: user) })
    merged.source?.matchUser({ (_: User) in }, orString: nil)
    let _: Bool = merged.isStatusSet() && merged.isEqual(to: pin)
    let _: Int = merged.views
    let _: PinSourceInternalType? = merged.source?.internalType
    let _: NSString = merged.identifier
    let _: NSDate = merged.seenAt
    if let _ = merged.createdAt, let _ = merged.link, let _ = merged.owner {}
    let _ = merged.unknownValues()
#if SENDS_DRAFT
    send(draft)
#endif
}
