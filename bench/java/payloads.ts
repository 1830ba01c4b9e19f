const COUNT = 100;

function user(index: number): object {
  return {
    id: String(4_000_000_000 + index),
    username: `maker${index}`,
    first_name: "Ada",
    last_name: `Lane ${index}`,
    bio: "Collects lamps, chairs and maps of places that no longer exist",
    follower_count: index * 1373,
    following_count: index * 7,
    is_verified: index % 3 === 0,
  };
}

function pin(index: number): object {
  return {
    id: String(9_000_000_000 + index),
    note: `A brass reading lamp, number ${index}`,
    link: `https://example.com/pins/${index}`,
    created_at: new Date(1.7e12 + index * 3_601_000).toISOString().replace(".000", ""),
    status: ["draft", "live", "gone"][index % 3],
    ratio: (index + 50) / 100,
    tags: ["lamp", "brass", "desk"],
    counts: { saves: index * 11, comments: index },
    creator: user(index),
  };
}

function place(index: number): object {
  return { latitude: Math.sin(index + 1) * 90, longitude: Math.cos(index + 1) * 180 };
}

function event(index: number): object {
  const variant = index % 2 ? { kind: "like", pin_id: String(index) } : { kind: "comment", text: "Where is it from?" };
  return { ...variant, user: user(index) };
}

function feed(key: string, item: (index: number) => object): string {
  return JSON.stringify({ [key]: Array.from({ length: COUNT }, (_, index) => item(index)) });
}

export const PAYLOADS: Readonly<Record<string, string>> = {
  [`${COUNT} users (strings and integers)`]: feed("users", user),
  [`${COUNT} pins (a date, an enum, collections, a user)`]: feed("pins", pin),
  [`${COUNT} places (doubles of 16 or 17 digits)`]: feed("places", place),
  [`${COUNT} events (an ADT, against a class for each variant)`]: feed("variants", event),
  [`${COUNT} events (an ADT, against one flat class)`]: feed("events", event),
};
