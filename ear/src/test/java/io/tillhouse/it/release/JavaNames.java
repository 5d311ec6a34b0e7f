package io.tillhouse.it.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.tillhouse.payments.charge.Charges;
import io.tillhouse.payments.fulfilment.Fulfilment;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.sandbox.Sandbox;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.paystack.api.PaystackOperation;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.PaystackSchemas;
import io.tillhouse.sandbox.testing.SquareMerchant;
import io.tillhouse.sandbox.testing.SquareSchemas;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The Java types that the manual offers to other people's code, with their members, and every type
 * of ours that those members name.
 */
final class JavaNames {
  private static final String OURS = "io.tillhouse.";

  private static final List<String> PACKAGES =
      List.of(Fulfilment.class.getPackageName(), Provider.class.getPackageName());

  private static final List<Class<?>> TYPES =
      List.of(
          Charges.class,
          Sandbox.class,
          SquareMerchant.class,
          PaystackBusiness.class,
          SquareSchemas.class,
          PaystackSchemas.class,
          Operation.class,
          PaystackOperation.class);

  /** Only the listed members of these two types are offered. Their other members are internal. */
  private static final Map<Class<?>, Set<String>> ONLY =
      Map.of(
          Charges.class,
          Set.of("charge"),
          Payment.class,
          Set.of("id", "status", "price", "captured", "view"));

  private final List<String> lines = new ArrayList<>();
  private final Set<Class<?>> seen = new HashSet<>();

  private JavaNames() {}

  static Names now() {
    JavaNames names = new JavaNames();
    new ClassFileImporter()
        .importPath("../payments-ejb/target/classes").stream()
            .filter(type -> PACKAGES.contains(type.getPackageName()))
            .forEach(type -> names.add(type.reflect()));
    TYPES.forEach(names::add);
    return Names.of(names.lines);
  }

  private void add(Class<?> type) {
    if (!type.getName().startsWith(OURS) || !isOffered(type.getModifiers()) || !seen.add(type)) {
      return;
    }
    String name = nameOf(type);
    lines.add(name);
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
    for (Method method : type.getMethods()) {
      if (isKept(type, method)) {
        lines.add(name + " has " + signatureOf(method));
        if (open && Modifier.isAbstract(method.getModifiers())) {
          lines.add(name + Names.REQUIRES + signatureOf(method));
        }
      }
    }
    if (!ONLY.containsKey(type)) {
      addAllButMethods(type, open);
    }
  }

  private void addAllButMethods(Class<?> type, boolean open) {
    String name = nameOf(type);
    if (open) {
      lines.add(name + (type.isInterface() ? " can be implemented" : " can be extended"));
    }
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> isKeptParent(parent))
        .forEach(parent -> lines.add(name + " is a " + use(parent)));
    Stream.of(type.getDeclaredConstructors())
        .filter(constructor -> isOffered(constructor.getModifiers()))
        .forEach(constructor -> lines.add(name + " has new" + parametersOf(constructor)));
    Stream.of(type.getFields())
        .forEach(
            field ->
                lines.add(name + " has " + use(field.getGenericType()) + " " + field.getName()));
  }

  /**
   * Any other parent type exists only to share code, so its members are listed under each type that
   * inherits them.
   */
  private static boolean isKeptParent(Class<?> parent) {
    return Throwable.class.isAssignableFrom(parent)
        || parent == AutoCloseable.class
        || PACKAGES.contains(parent.getPackageName());
  }

  private static boolean isKept(Class<?> type, Method method) {
    return ONLY.containsKey(type)
        ? ONLY.get(type).contains(method.getName())
        : method.getDeclaringClass().getName().startsWith(OURS)
            && !method.isSynthetic()
            && !method.getName().matches("equals|hashCode|toString|values|valueOf");
  }

  private String signatureOf(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + use(method.getGenericReturnType())
        + " "
        + method.getName()
        + parametersOf(method);
  }

  private String parametersOf(Executable member) {
    return Stream.of(member.getGenericParameterTypes())
            .map(this::use)
            .collect(joining(", ", "(", ")"))
        + Stream.of(member.getExceptionTypes())
            .map(thrown -> " throws " + use(thrown))
            .collect(joining());
  }

  /** Returns the type's name, and adds the types that it is made of. */
  private String use(Type type) {
    if (type instanceof Class<?> plain) {
      add(plain.isArray() ? plain.getComponentType() : plain);
    } else if (type instanceof ParameterizedType generic) {
      use(generic.getRawType());
      Stream.of(generic.getActualTypeArguments()).forEach(this::use);
    } else if (type instanceof WildcardType wildcard) {
      Stream.of(wildcard.getUpperBounds()).forEach(this::use);
    }
    return nameOf(type);
  }

  private static String nameOf(Type type) {
    return type.getTypeName().replaceAll("io\\.tillhouse\\.|java\\.(lang|util|time)\\.", "");
  }

  private static boolean isOffered(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
