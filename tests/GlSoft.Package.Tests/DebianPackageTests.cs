namespace GlSoft.Package.Tests;

/// <summary>dpkg installs into a root of the test's own, which leaves the machine alone; the loader is pointed at it.</summary>
public sealed class DebianPackageTests : Sandbox
{
    private const string Dpkg = "PATH=$PATH:/sbin:/usr/sbin dpkg --root=\"$PWD/root\" --log=dpkg.log --force-depends,not-root";
    private const string Installed = "export LD_LIBRARY_PATH=$PWD/root/usr/lib/x86_64-linux-gnu\n";

    public DebianPackageTests() => Shell($"mkdir -p root/var/lib/dpkg; {Dpkg} --install \"$packages\"/*.deb").Succeeded();

    [Fact]
    public void It_serves_GLX_through_libglvnd_only_when_asked()
    {
        Assert.DoesNotContain("GlSoft", OnDisplay(Installed + "glxinfo -B").Output);
        Assert.Contains("OpenGL renderer string: GlSoft", OnDisplay(Installed + "__GLX_VENDOR_LIBRARY_NAME=glsoft glxinfo").Output);
    }

    [Fact]
    public void It_serves_EGL_through_libglvnd() => Assert.Matches(@"^GlSoft .* 0 255 0\n$", Shell(Installed + """
        gcc -o egl "$repository"/tests/GlSoft.Package.Tests/egl-pixel.c -lEGL -lGL
        __EGL_VENDOR_LIBRARY_FILENAMES=$PWD/root/usr/share/glsoft/egl_vendor.json ./egl
        """).Succeeded().Output);

    [Fact]
    public void The_manual_states_the_glibc_that_it_depends_on()
    {
        string glibc = Shell("dpkg-deb --field \"$packages\"/*.deb Depends | grep -oP 'libc6 \\(>= \\K[0-9.]+'").Succeeded().Output.Trim();
        Assert.Contains($"glibc {glibc} or later", File.ReadAllText($"{Repository.Root}/docs/usage.md"));
    }

    [Fact]
    public void The_launcher_works_through_its_link_and_purging_leaves_nothing()
    {
        Assert.Contains("GlSoft", Shell("root/usr/bin/glsoft info").Succeeded().Output);
        Shell($"{Dpkg} --purge glsoft").Succeeded();
        Assert.False(Directory.Exists($"{Folder}/root/usr"));
    }
}
