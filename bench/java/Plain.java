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

    /** Reflection has no ADTs, so this has the fields of both variants. */
    static final class Event {
        Kind kind;
        @SerializedName("pin_id") String pinId;
        String text;
        User user;
    }
}
