package org.winrate.app.packaging;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns lambdas and method references into ordinary classes.
 *
 * <p>javac compiles a lambda to an {@code invokedynamic} instruction, which Java links when it first runs. A command runs
 * hundreds of lambdas once each, and linking one costs several times as much as loading a class from the class-data
 * archive. So each such instruction is replaced here by a call to a {@link LambdaClass}.
 *
 * <p>The tools that already do this are made to produce Java 7 or Android code. Retrolambda and ProGuard cannot keep a
 * class at Java 17, and D8 is not in Maven's central repository.
 */
final class LambdaDesugarer {
    private final Map<String, ClassNode> classesByName = new TreeMap<>();
    private final Map<String, byte[]> output = new TreeMap<>();

    private LambdaDesugarer() {}

    /** Returns the rewritten classes and the new ones, by file name. A nested class must come with its top-level class. */
    static Map<String, byte[]> desugar(Collection<byte[]> classFiles) {
        LambdaDesugarer desugarer = new LambdaDesugarer();
        classFiles.forEach(desugarer::read);
        desugarer.classesByName.values().forEach(desugarer::replaceLambdas);
        desugarer.classesByName.values().forEach(desugarer::write);
        return desugarer.output;
    }

    private void read(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        classesByName.put(type.name, type);
    }

    private void replaceLambdas(ClassNode owner) {
        // A lambda's body is a private method, which only a member of the same nest may call.
        ClassNode nestHost = owner.nestHostClass == null
                ? owner
                : Objects.requireNonNull(classesByName.get(owner.nestHostClass), owner.nestHostClass);
        int count = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode callSite && LambdaClass.canReplace(callSite)) {
                    String name = owner.name + "$$Desugared" + ++count;
                    LambdaClass lambda = new LambdaClass(name, nestHost, callSite);
                    method.instructions.set(callSite, lambda.factoryCall());
                    nestHost.visitNestMember(name);
                    output.put(name + ".class", lambda.toClassFile());
                }
            }
        }
    }

    private void write(ClassNode type) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        output.put(type.name + ".class", writer.toByteArray());
    }
}
