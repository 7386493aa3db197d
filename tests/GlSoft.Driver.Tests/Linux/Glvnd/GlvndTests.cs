using GlSoft.Driver.Tests.Linux.X11;

namespace GlSoft.Driver.Tests.Linux.Glvnd;

/// <summary>Runs the cases of client.c through the system's libglvnd, with the library as a vendor, alone or beside Mesa.</summary>
public sealed class GlvndTests(GlvndTests.Client client) : IClassFixture<GlvndTests.Client>
{
    private const string EglVendors = "__EGL_VENDOR_LIBRARY_FILENAMES";

    [Fact]
    public void Extension_functions_of_EGL_keep_their_errors() => client.Run("egl_errors", (EglVendors, client.VendorFile));

    [Fact]
    public void A_child_forked_after_eglTerminate_draws() => client.Run("egl_in_a_child", (EglVendors, client.VendorFile));

    [Fact]
    public void The_stubs_of_EGL_serve_another_vendor() =>
        client.Run("egl_beside_mesa", (EglVendors, client.VendorFile + ":/usr/share/glvnd/egl_vendor.d/50_mesa.json"));

    [Fact]
    public void Objects_from_extension_functions_of_GLX_work_with_the_core_functions() =>
        client.Run("glx_objects", ("__GLX_VENDOR_LIBRARY_NAME", "glsoft"));

    [Fact]
    public void The_stubs_of_GLX_serve_another_vendor() =>
        client.Run("glx_beside_mesa", ("__GLX_FORCE_VENDOR_LIBRARY_0", "glsoft"), ("__GLX_FORCE_VENDOR_LIBRARY_1", "mesa"));

    public sealed class Client : IDisposable
    {
        private readonly TestServer server = new();
        private readonly string folder = Directory.CreateTempSubdirectory("glsoft-glvnd-").FullName;

        public Client()
        {
            string sources = Path.Combine(Repository.Root, "tests/GlSoft.Driver.Tests/Linux/Glvnd");
            string vendor = $"{folder}/libGLX_glsoft.so.0";
            Child.Run("gcc", ["-Wall", "-Werror", "-shared", "-fPIC", "-o", vendor, $"{sources}/vendor.c"]).Succeeded();
            Child.Run("gcc", ["-Wall", "-Werror", "-o", $"{folder}/client", $"{sources}/client.c", "-lEGL", "-lGL", "-lX11"]).Succeeded();
            File.WriteAllText(VendorFile, $$"""{ "file_format_version": "1.0.0", "ICD": { "library_path": "{{vendor}}" } }""");
        }

        public string VendorFile => $"{folder}/vendor.json";

        public void Run(string name, params (string, string?)[] environment) => Child.Run(
            $"{folder}/client",
            [name],
            [.. environment, ("DISPLAY", server.Display), ("LD_LIBRARY_PATH", folder), (Library.Variable, Library.Path)]).Succeeded();

        public void Dispose()
        {
            server.Dispose();
            Directory.Delete(folder, recursive: true);
        }
    }
}
