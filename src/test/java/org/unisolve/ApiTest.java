package org.unisolve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.unisolve.base.Internal;

/** Holds the promise that released classes and methods stay. A line may be added to api.txt, but never changed or removed. */
class ApiTest {
    private static boolean isApi(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackageName().matches(".*\\.(cli|grammar|internal|language|site)")
                && type.getEnclosingClass().map(ApiTest::isApi).orElse(true);
    }

    private static String signature(JavaMember member) {
        String result = member instanceof JavaMethod method
                ? " " + method.getRawReturnType().getSimpleName()
                : member instanceof JavaField field ? " " + field.getRawType().getSimpleName() : "";
        return member.getFullName().replaceAll("\\b(org\\.unisolve|java(\\.[a-z]+)+)\\.", "") + result;
    }

    @Test
    void thePublicSurfaceIsTheRecordedOne() throws IOException {
        List<String> found = ArchitectureTest.SOURCE.stream()
                .filter(ApiTest::isApi)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        && !member.isAnnotatedWith(Internal.class)
                        && !member.getName().matches("equals|hashCode|values|valueOf"))
                .map(ApiTest::signature)
                .filter(line -> !line.endsWith(".toString() String"))
                .sorted()
                .distinct()
                .toList();
        Files.write(Path.of("target/api.txt"), found);
        assertEquals(Files.readAllLines(Path.of("src/test/resources/api.txt")), found, "compare with target/api.txt");
    }
}
