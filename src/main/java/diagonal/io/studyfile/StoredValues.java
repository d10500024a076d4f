package diagonal.io.studyfile;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import diagonal.core.Codes;
import diagonal.core.Doubles;
import diagonal.core.triangle.Age;
import diagonal.core.triangle.Origin;
import diagonal.core.triangle.Place;
import diagonal.study.setting.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How each type of value is written in a study file, so that none of its keys or words is a Java name. */
public final class StoredValues {
    private final SimpleModule module = new SimpleModule();
    private final Map<Class<?>, Class<?>> forms = new HashMap<>();
    private final Map<List<Class<?>>, ObjectReader> readers = new ConcurrentHashMap<>();
    private final Map<List<Class<?>>, ObjectWriter> writers = new ConcurrentHashMap<>();
    private final ObjectMapper mapper;
    /** Loaded only when a study is read or written. */
    public static final StoredValues JSON = new StoredValues();

    private StoredValues() {
        text(Origin.class, StoredPeriods::text, StoredPeriods::origin);
        text(Place.class, StoredPeriods::text, StoredPeriods::place);
        text(LocalDate.class, LocalDate::toString, LocalDate::parse);
        text(Instant.class, Instant::toString, Instant::parse);
        text(Age.class, age -> String.valueOf(age.months()), months -> new Age(Integer.parseInt(months)));
        form(Age.class, Integer.class, Age::months, Age::new);
        form(Doubles.class, double[].class, Doubles::toArray, Doubles::of);
        StoredData.register(this);
        StoredJudgements.register(this);
        StoredAssumptions.register(this);
        StoredHistory.register(this);
        mapper = JsonMapper.builder()
                .addModules(module, new Jdk8Module())
                .annotationIntrospector(new Conventions())
                .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
                .enable(SerializationFeature.INDENT_OUTPUT)
                .enable(MapperFeature.USE_STATIC_TYPING)
                .enable(
                        DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .build();
    }

    /** Constants go by their codes, and only a nullable component may be null. */
    private static final class Conventions extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public String[] findEnumValues(
                MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
            return Stream.of(constants).map(Codes::of).toArray(String[]::new);
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated member) {
            boolean nullable = member instanceof AnnotatedParameter part
                    && part.getDeclaringClass().isRecord()
                    && part.getDeclaringClass()
                            .getRecordComponents()[part.getIndex()]
                            .getAnnotatedType()
                            .isAnnotationPresent(Nullable.class);
            return nullable ? JsonSetter.Value.forValueNulls(Nulls.SET) : super.findSetterInfo(member);
        }
    }

    /** Values of one type are stored as those of another. */
    <T, S> void form(Class<T> type, Class<S> stored, Function<T, S> store, Function<S, T> restore) {
        forms.put(type, stored);
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                provider.defaultSerializeValue(store.apply(value), out);
            }
        });
        module.addDeserializer(type, new StdDeserializer<T>(type) {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return restore.apply(context.readValue(in, stored));
            }
        });
    }
    /** As a text, which can also be a key. */
    private <T> void text(Class<T> type, Function<T, String> store, Function<String, T> restore) {
        form(type, String.class, store, restore);
        module.addKeySerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T key, JsonGenerator out, SerializerProvider provider) throws IOException {
                out.writeFieldName(store.apply(key));
            }
        });
        module.addKeyDeserializer(type, new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return restore.apply(key);
            }
        });
    }

    ObjectMapper mapper() {
        return mapper;
    }
    /** The keys of a type's stored form. */
    List<String> keys(Class<?> type) {
        return Stream.of(requireNonNull(forms.get(type)).getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    private JavaType type(List<Class<?>> type) {
        Class<?>[] arguments = type.subList(1, type.size()).toArray(Class<?>[]::new);
        return arguments.length == 0
                ? mapper.constructType(type.get(0))
                : mapper.getTypeFactory().constructParametricType(type.get(0), arguments);
    }
    /** @param type its class, followed by those of its type arguments */
    public JsonNode write(List<Class<?>> type, Object value) {
        try (TokenBuffer tokens = new TokenBuffer(mapper, false)) {
            writers.computeIfAbsent(type, key -> mapper.writerFor(type(key))).writeValue(tokens, value);
            return mapper.readTree(tokens.asParser());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // The list of classes stands for T.
    <T> T read(List<Class<?>> type, JsonNode json) throws IOException {
        return requireNonNull(readers.computeIfAbsent(type, key -> mapper.readerFor(type(key)))
                .<T>readValue(json));
    }
    /** @throws IllegalArgumentException with what is wrong in the text */
    public <T> T parse(Values<T> values, String json) {
        try {
            return read(values.type(), mapper.readTree(json));
        } catch (IOException | RuntimeException e) {
            throw new IllegalArgumentException(
                    "'" + json + "' is not as the study file holds this setting: " + Damage.describe(e), e);
        }
    }

    static IllegalArgumentException unknown(String kind) {
        return new IllegalArgumentException("Unknown kind: " + kind);
    }
}
