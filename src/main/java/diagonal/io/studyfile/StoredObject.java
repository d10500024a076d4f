package diagonal.io.studyfile;

import static diagonal.io.studyfile.StoredValues.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diagonal.study.setting.Scope;
import diagonal.study.setting.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One JSON object of a study file, being written or read. Reading takes each key out, so that a key left at the end is
 * one that nothing knows.
 *
 * @param path for a message
 * @param format the version in which the file was saved
 */
record StoredObject(ObjectNode json, String path, int format) {
    static StoredObject empty() {
        return new StoredObject(JSON.mapper().createObjectNode(), "", StudyFile.VERSION);
    }

    StoredObject put(String key, Object value, Class<?>... type) {
        json.set(key, JSON.write(type.length == 0 ? List.of(value.getClass()) : List.of(type), value));
        return this;
    }

    <T> StoredObject putEach(String key, Collection<T> items, Function<T, StoredObject> store) {
        ArrayNode array = json.putArray(key);
        items.forEach(item -> array.add(store.apply(item).json));
        return this;
    }

    /** Owners that are nothing but their settings. */
    <O> StoredObject putOwners(String key, Collection<O> owners, Scope<O> scope) {
        return putEach(key, owners, owner -> empty().putSettings(scope, owner));
    }

    /** Made if need be. */
    StoredObject at(String keys) {
        ObjectNode inner = json;
        for (int from = 0; from < keys.length(); ) {
            int slash = keys.indexOf('/', from);
            int end = slash < 0 ? keys.length() : slash;
            inner = inner.withObjectProperty(keys.substring(from, end));
            from = end + 1;
        }
        return keys.isEmpty() ? this : new StoredObject(inner, path + keys + (keys.endsWith("/") ? "" : "/"), format);
    }

    <O> StoredObject putSettings(Scope<O> scope, O owner) {
        for (Setting<O, ?> setting : scope.settings()) {
            ObjectNode holder = at(setting.part().path()).json;
            JsonNode value = JSON.write(setting.values().type(), setting.get(owner));
            if (setting.key().isEmpty()) {
                holder.setAll((ObjectNode) value);
            } else {
                holder.set(setting.key(), value);
            }
        }
        return this;
    }

    private JsonNode remove(String key) {
        JsonNode value = json.remove(key);
        if (value == null) {
            throw new Damage(path + key);
        }
        return value;
    }

    <T> T take(String key, Class<T> type) {
        return type.cast(read(key, List.of(type), remove(key)));
    }

    <K, V> Map<K, V> takeMap(String key, Class<K> keys, Class<V> values) {
        return read(key, List.of(Map.class, keys, values), remove(key));
    }

    <T> List<T> takeList(String key, Class<T> items) {
        return read(key, List.of(List.class, items), remove(key));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // The list of classes stands for T.
    private <T> T read(String key, List<Class<?>> type, JsonNode value) {
        try {
            return JSON.read(type, value);
        } catch (IOException | RuntimeException e) {
            throw damage(key, e);
        }
    }

    private Damage damage(String key, Exception cause) {
        return new Damage((path + key + "/" + Damage.describe(cause))
                .replaceAll("/+", "/")
                .replaceFirst("/$", ""));
    }
    /** Each object of an array, which must hold nothing more than is taken from it. */
    <T> List<T> takeEach(String key, Function<StoredObject, T> restore) {
        if (!(remove(key) instanceof ArrayNode array)) {
            throw new Damage(path + key);
        }
        List<T> items = new ArrayList<>();
        for (JsonNode item : array) {
            String where = path + key + "/" + items.size();
            if (!(item instanceof ObjectNode object)) {
                throw new Damage(where);
            }
            items.add(new StoredObject(object, where + "/", format).takeAll(restore));
        }
        return items;
    }

    <T> T takeAll(Function<StoredObject, T> restore) {
        T value = restore.apply(this);
        requireEmpty(json, path);
        return value;
    }

    private static void requireEmpty(JsonNode object, String path) {
        object.properties().forEach(left -> {
            if (!left.getValue().isObject()) {
                throw new Damage(path + left.getKey());
            }
            requireEmpty(left.getValue(), path + left.getKey() + "/");
        });
    }

    List<String> keys() {
        return json.propertyStream().map(Map.Entry::getKey).toList();
    }

    <O> O takeSettings(Scope<O> scope, O owner) {
        O filled = owner;
        for (Setting<O, ?> setting : scope.settings()) {
            filled = at(setting.part().path()).takeSetting(setting, filled);
        }
        return filled;
    }

    private <O, T> O takeSetting(Setting<O, T> setting, O owner) {
        String key = setting.key();
        List<Class<?>> type = setting.values().type();
        Optional<Setting.Added<T>> later = setting.added().filter(added -> format < added.format() && !json.has(key));
        if (later.isPresent()) {
            return changed(setting, owner, later.orElseThrow().earlier());
        }
        JsonNode stored = key.isEmpty() ? gather(JSON.keys(type.get(0))) : remove(key);
        if (type.contains(Double.class) && stored.isTextual()) {
            throw new Damage(path + key);
        }
        T value = read(key, type, stored);
        try {
            return changed(setting, owner, value);
        } catch (IllegalArgumentException e) {
            throw damage(key, e);
        }
    }

    /** Most settings are at their default, and each change copies the whole owner. */
    private static <O, T> O changed(Setting<O, T> setting, O owner, T value) {
        return value.equals(setting.get(owner)) ? owner : setting.set(owner, value);
    }

    private ObjectNode gather(List<String> keys) {
        ObjectNode together = json.objectNode();
        keys.forEach(key -> together.set(key, remove(key)));
        return together;
    }
}
