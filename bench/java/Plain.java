import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.annotations.SerializedName;
import java.util.Date;
import java.util.List;
import java.util.Map;

/** The same models as an app would write them for Gson's reflection. */
final class Plain {
    List<User> users;
    List<Pin> pins;
    List<Place> places;
    List<Event> events;
    List<Variant> variants;

    static Gson gson() {
        JsonDeserializer<Variant> byKind = (json, type, context) ->
            context.deserialize(json, json.getAsJsonObject().get("kind").getAsString().equals("like") ? Like.class : Comment.class);
        return new GsonBuilder().setDateFormat("yyyy-MM-dd'T'HH:mm:ssXXX").registerTypeAdapter(Variant.class, byKind).create();
    }

    static final class User {
        String id;
        String username;
        @SerializedName("first_name") String firstName;
        @SerializedName("last_name") String lastName;
        String bio;
        @SerializedName("follower_count") Integer followerCount;
        @SerializedName("following_count") Integer followingCount;
        @SerializedName("is_verified") Boolean isVerified;
    }

    static final class Pin {
        String id;
        String note;
        String link;
        @SerializedName("created_at") Date createdAt;
        Status status;
        Double ratio;
        List<String> tags;
        Map<String, Integer> counts;
        User creator;
    }

    enum Status { draft, live, gone }

    static final class Place {
        Double latitude;
        Double longitude;
    }

    enum Kind { like, comment }

    /** Reflection has no ADTs. An app either gives one class the fields of both variants, as here, or chooses a class itself. */
    static final class Event {
        Kind kind;
        @SerializedName("pin_id") String pinId;
        String text;
        User user;
    }

    interface Variant {}

    static final class Like implements Variant {
        Kind kind;
        @SerializedName("pin_id") String pinId;
        User user;
    }

    static final class Comment implements Variant {
        Kind kind;
        String text;
        User user;
    }
}
