package org.winrate.app.packaging;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class that stands for one lambda or method reference. It does what the Javadoc of
 * {@link java.lang.invoke.LambdaMetafactory} specifies, and uses the terms from there. For {@code score -> score.wins() > least}
 * it is, in outline:
 *
 * <pre>{@code
 * final class Owner$$Desugared1 implements Predicate {
 *     private final long captured0;
 *     static Predicate create(long least) { return new Owner$$Desugared1(least); }
 *     public boolean test(Object score) { return Owner.lambda$body(captured0, (Score) score); }
 * }
 * }</pre>
 */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String INSTANCE = "INSTANCE";
    private static final Map<Integer, Integer> OPCODE_BY_HANDLE_KIND = Map.of(
            H_INVOKESTATIC, INVOKESTATIC,
            H_INVOKEVIRTUAL, INVOKEVIRTUAL,
            H_INVOKEINTERFACE, INVOKEINTERFACE,
            H_NEWINVOKESPECIAL, INVOKESPECIAL);

    private final Type self;
    private final ClassNode nestHost;
    private final Method factory;
    private final Type[] capturedTypes;
    private final Method interfaceMethod;
    private final Handle implementation;

    /** The interface method's type, with its type variables filled in. */
    private final Type dynamicType;

    LambdaClass(String name, ClassNode nestHost, InvokeDynamicInsnNode callSite) {
        this.self = Type.getObjectType(name);
        this.nestHost = nestHost;
        this.factory = new Method("create", callSite.desc);
        this.capturedTypes = factory.getArgumentTypes();
        this.interfaceMethod = new Method(callSite.name, ((Type) callSite.bsmArgs[0]).getDescriptor());
        this.implementation = (Handle) callSite.bsmArgs[1];
        this.dynamicType = (Type) callSite.bsmArgs[2];
    }

    /** Rarer kinds of lambda, such as serializable ones, are left for Java to link. */
    static boolean canReplace(InvokeDynamicInsnNode callSite) {
        return callSite.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && callSite.bsm.getName().equals("metafactory")
                && OPCODE_BY_HANDLE_KIND.containsKey(((Handle) callSite.bsmArgs[1]).getTag());
    }

    /** Returns an instruction that takes and leaves the same values on the stack as the call site. */
    MethodInsnNode factoryCall() {
        return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), factory.getName(), factory.getDescriptor());
    }

    byte[] toClassFile() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {factory.getReturnType().getInternalName()};
        int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
        writer.visit(nestHost.version, access, self.getInternalName(), null, OBJECT.getInternalName(), interfaces);
        writer.visitNestHost(nestHost.name);
        writeConstructor(writer);
        writeFactory(writer);
        writeInterfaceMethod(writer);
        return writer.toByteArray();
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, capturedTypes);
    }

    private void writeConstructor(ClassWriter writer) {
        GeneratorAdapter code = begin(ACC_PRIVATE, constructor(), writer);
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < capturedTypes.length; i++) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, capturedTypes[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "captured" + i, capturedTypes[i]);
        }
        end(code);
    }

    /** As in Java, a lambda that captures nothing has a single instance. */
    private void writeFactory(ClassWriter writer) {
        GeneratorAdapter code = begin(ACC_STATIC, factory, writer);
        if (capturedTypes.length > 0) {
            construct(code);
        } else {
            writeSingleInstance(writer);
            code.getStatic(self, INSTANCE, self);
        }
        end(code);
    }

    private void writeSingleInstance(ClassWriter writer) {
        writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
        GeneratorAdapter code = begin(ACC_STATIC, new Method("<clinit>", "()V"), writer);
        construct(code);
        code.putStatic(self, INSTANCE, self);
        end(code);
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor());
    }

    private void writeInterfaceMethod(ClassWriter writer) {
        GeneratorAdapter code = begin(ACC_PUBLIC, interfaceMethod, writer);
        int opcode = Objects.requireNonNull(OPCODE_BY_HANDLE_KIND.get(implementation.getTag()));
        Type owner = Type.getObjectType(implementation.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(implementation.getDesc())));
        Type result = Type.getReturnType(implementation.getDesc());
        if (implementation.getTag() == H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            result = owner;
        } else if (implementation.getTag() != H_INVOKESTATIC) {
            parameters.add(0, owner);
        }
        for (int i = 0; i < capturedTypes.length; i++) {
            code.loadThis();
            code.getField(self, "captured" + i, capturedTypes[i]);
        }
        Type[] erased = interfaceMethod.getArgumentTypes();
        Type[] dynamic = dynamicType.getArgumentTypes();
        for (int i = 0; i < erased.length; i++) {
            code.loadArg(i);
            adapt(erased[i], dynamic[i], code);
            adapt(dynamic[i], parameters.get(capturedTypes.length + i), code);
        }
        code.visitMethodInsn(
                opcode,
                implementation.getOwner(),
                implementation.getName(),
                implementation.getDesc(),
                implementation.isInterface());
        adapt(result, interfaceMethod.getReturnType(), code);
        end(code);
    }

    /** Converts the value on top of the stack, by widening, boxing, unboxing or a cast. A void method just leaves it. */
    private static void adapt(Type from, Type to, GeneratorAdapter code) {
        if (from.equals(to) || to.equals(Type.VOID_TYPE)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (!isPrimitive(to)) {
            code.checkCast(to);
        } else if (from.equals(Type.getType(Character.class))) {
            // Other wrappers are unboxed and widened in one step, as a Number.
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else {
            code.unbox(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
    }

    private static GeneratorAdapter begin(int access, Method method, ClassWriter writer) {
        GeneratorAdapter code = new GeneratorAdapter(access, method, null, null, writer);
        code.visitCode();
        return code;
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }
}
