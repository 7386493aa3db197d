using static GlSoft.Shaders.Glsl.Language.Tolerance;
using static GlSoft.Shaders.Glsl.Language.VersionRange;

namespace GlSoft.Shaders.Glsl.Language;

/// <summary>
/// Every difference between dialects. The rest of the compiler never compares version numbers: it asks the <see cref="Dialect"/>
/// about a row of this table.
/// </summary>
internal static class Features
{
    // GLSL 1.20 added these.

    public static readonly Feature FloatSuffix = new(
        "the suffix 'f'", Desktop: Since(120), Es: Since(300), Tolerated: Minimal);

    public static readonly Feature ImplicitConversions = new(
        "an implicit conversion from int to float", Desktop: Since(120), Tolerated: LikeVendors);

    public static readonly Feature ArrayTypes = new(
        "an array type", Desktop: Since(120), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature WholeArrays = new(
        "copying or comparing a whole array", Desktop: Since(120), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature Methods = new(
        "calling a method", Desktop: Since(120), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature MatrixFromMatrix = new(
        "constructing a matrix from a matrix", Desktop: Since(120), Es: Since(100), Tolerated: LikeVendors);

    public static readonly Feature NonSquareMatrices = new(
        "a matrix type of GLSL 1.20", Desktop: Since(120), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature MatrixFunctions = new(
        "a matrix function of GLSL 1.20", Desktop: Since(120), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature UniformInitializers = new(
        "the initializer of a uniform", Desktop: Since(120), Tolerated: LikeVendors);

    public static readonly Feature ConstantBuiltInCalls = new(
        "a built-in function in a constant expression", Desktop: Since(120), Es: Since(100), Tolerated: LikeVendors);

    public static readonly Feature Centroid = new(
        "the qualifier 'centroid'", Desktop: Since(120), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature Invariant = new(
        "the qualifier 'invariant'", Desktop: Since(120), Es: Since(100), Tolerated: LikeVendors);

    public static readonly Feature PrecisionWordsReserved = new(
        "reserving the words of precision qualifiers", Desktop: Since(120), Es: Since(100));

    // GLSL 1.20 removed these.

    public static readonly Feature SeparateFunctionNames = new(
        "a function with the name of a variable", Desktop: Before(120));

    public static readonly Feature LocalPrototypes = new(
        "a function declared inside a function", Desktop: Before(120), Tolerated: LikeVendors);

    public static readonly Feature EmbeddedStructures = new(
        "a structure defined inside another", Desktop: Before(120), Tolerated: LikeVendors);

    // Later versions added these.

    public static readonly Feature IntegerFunctions = new(
        "an integer overload of GLSL 1.30", Desktop: Since(130), Es: Since(300), Tolerated: LikeMesa);

    public static readonly Feature Precision = new(
        "a precision qualifier", Desktop: Since(130), Es: Since(100), Tolerated: LikeVendors);

    public static readonly Feature Remainder = new(
        "the reserved operator '%'", Desktop: Since(130), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature RoundingFunctions = new(
        "a rounding function of GLSL 1.30", Desktop: Since(130), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature OverloadedLookups = new(
        "a texture function of GLSL 1.30", Desktop: Since(130), Es: Since(300), Tolerated: LikeVendors);

    public static readonly Feature BestOverload = new(
        "choosing the closest of several overloads", Desktop: Since(400), Tolerated: LikeVendors);

    public static readonly Feature ReturnConversions = new(
        "converting a returned value", Desktop: Since(420), Tolerated: LikeVendors);

    public static readonly Feature BraceInitializers = new(
        "an initializer in braces", Desktop: Since(420), Tolerated: LikeVendors);

    public static readonly Feature ScalarSwizzles = new(
        "a swizzle of a scalar", Desktop: Since(420), Tolerated: LikeVendors);

    public static readonly Feature ComputedConstants = new(
        "a const variable whose initializer is not constant", Desktop: Since(420), Tolerated: LikeVendors);

    public static readonly Feature AnyQualifierOrder = new(
        "'const' after 'in'", Desktop: Since(420), Es: Since(310), Tolerated: LikeVendors);

    // Extensions add these. Vendors' compilers accept them without an #extension directive.

    public static readonly Feature RectangleTextures = new(
        "a rectangle texture", Desktop: Since(140), Extension: GlslExtensions.TextureRectangle, Tolerated: LikeVendors);

    public static readonly Feature FragmentLodLookups = new(
        "an explicit level of detail in a fragment shader",
        Desktop: Since(130), Es: Since(300), Extension: GlslExtensions.ShaderTextureLod, Tolerated: LikeVendors);

    public static readonly Feature GradientLookups = new(
        "a lookup with explicit gradients", Extension: GlslExtensions.ShaderTextureLod, Tolerated: LikeVendors);

    public static readonly Feature CoordinateLayout = new(
        "a layout for gl_FragCoord", Desktop: Since(150), Extension: GlslExtensions.FragmentCoordConventions, Tolerated: LikeVendors);

    // NVIDIA's compiler also compiles its Cg language, and lets these parts of Cg through.

    public static readonly Feature CgTypes = new("a type name of Cg", Tolerated: LikeVendors);

    public static readonly Feature CgFunctions = new("a function of Cg", Tolerated: LikeVendors);

    public static readonly Feature CgQualifiers = new("'static' or 'inline'", Tolerated: LikeVendors);

    public static readonly Feature CgSuffixes = new("a number with a suffix of Cg", Tolerated: LikeVendors);

    public static readonly Feature CgCasts = new("a cast in the style of C", Tolerated: LikeVendors);

    public static readonly Feature CgConversions = new("an implicit conversion of Cg", Tolerated: LikeVendors);

    // These are mistakes that vendors' compilers overlook.

    public static readonly Feature LateVersion = new("a #version that does not come before everything else", Tolerated: LikeVendors);

    public static readonly Feature LateExtension = new("an #extension that does not come before all declarations", Tolerated: LikeVendors);

    public static readonly Feature ExtraDirectiveTokens = new("text after the end of a directive", Tolerated: LikeVendors);

    public static readonly Feature MacroRedefinition = new("a second, different definition of a macro", Tolerated: LikeVendors);

    public static readonly Feature ReservedMacroNames = new("a macro with the reserved prefix 'GL_'", Tolerated: LikeVendors);

    public static readonly Feature ReservedWordsAsNames = new("a reserved word as a name", Tolerated: LikeVendors);

    public static readonly Feature BuiltInRedeclaration = new("declaring a built-in variable again", Tolerated: LikeVendors);

    public static readonly Feature HiddenBuiltInCalls = new("calling a built-in function that the shader hides", Tolerated: LikeVendors);

    public static readonly Feature UnsizedTexCoordSubscript = new(
        "a variable subscript of gl_TexCoord without a declared size", Tolerated: LikeVendors);

    public static readonly Feature MissingReturn = new("a function that never returns its value", Tolerated: LikeVendors);
}
