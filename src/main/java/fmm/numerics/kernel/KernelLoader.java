package fmm.numerics.kernel;

/** Finds the vector kernels if the JVM can run them. Falling back changes the speed and nothing else. */
final class KernelLoader {
    private static final String MODULE = "jdk.incubator.vector";

    private KernelLoader() {}

    static Kernels load() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // Adding the module on the command line prints a warning that no flag turns off. Adding it
                // here does not, and works when the launcher has exported this package.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
            return Class.forName("fmm.numerics.kernel.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return new ScalarKernels();
        }
    }
}
