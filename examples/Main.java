import com.google.gson.Gson;
import com.google.gson.JsonObject;
import example.Pin;
import java.util.Collections;

public class Main {
    public static void main(String[] arguments) {
        String json = "{\"id\": \"42\", \"status\": \"banned\", \"source\": {\"name\": \"kiosk\"}}";
        Gson gson = new Gson();

        Pin pin = gson.fromJson(json, Pin.class);
        Pin tagged = pin.toBuilder().setTags(Collections.singleton("oak")).build();
        String body = gson.toJson(tagged);

        JsonObject sent = gson.fromJson(body, JsonObject.class);
        String name = sent.getAsJsonObject("source").get("name").getAsString();
        System.out.println(tagged.getTags().iterator().next() + " from " + name + " is still " + sent.get("status").getAsString());
    }
}
