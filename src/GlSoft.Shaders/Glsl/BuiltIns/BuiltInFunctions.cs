using GlSoft.Shaders.Glsl.Language;
using GlSoft.Shaders.Glsl.Lowering;
using GlSoft.Shaders.Glsl.Types;
using static GlSoft.Shaders.Glsl.BuiltIns.CommonFunctions;
using static GlSoft.Shaders.Glsl.BuiltIns.Computations;
using static GlSoft.Shaders.Glsl.Lowering.Scalar;

namespace GlSoft.Shaders.Glsl.BuiltIns;

/// <summary>The built-in functions, in the order of GLSL 1.20, chapter 8. The texture lookups have a table of their own.</summary>
internal static class BuiltInFunctions
{
    /// <summary>Returns the overloads that a stage has under a name, whether or not the shader's dialect allows them.</summary>
    public static List<Overload> Find(string name, ShaderStage stage)
    {
        List<Overload> found = [];
        foreach (BuiltInFunction function in Prototypes(name))
        {
            if ((function.Stage ?? stage) != stage)
                continue;

            // Prototypes overlap: min(genType, genType) and min(genType, float) both stand for min(float, float).
            foreach (Overload overload in function.ExpandPrototype())
            {
                if (!ContainsSignature(found, overload.Parameters))
                    found.Add(overload);
            }
        }
        return found;
    }

    /// <summary>Only the rows of the name that is asked for are made, so there is no table to set up for the first shader.</summary>
    private static BuiltInFunction[] Prototypes(string name) => name switch
    {
        // Angle and trigonometry functions (section 8.1).
        "radians" => [new("genType radians(genType)", Componentwise(degrees => degrees * (MathF.PI / 180)))],
        "degrees" => [new("genType degrees(genType)", Componentwise(radians => radians * (180 / MathF.PI)))],
        "sin" => [new("genType sin(genType)", Componentwise(Sin))],
        "cos" => [new("genType cos(genType)", Componentwise(Cos))],
        "tan" => [new("genType tan(genType)", Componentwise(Tan))],
        "asin" => [new("genType asin(genType)", Componentwise(Asin))],
        "acos" => [new("genType acos(genType)", Componentwise(Acos))],
        "atan" =>
        [
            new("genType atan(genType, genType)", Componentwise(Atan)),
            new("genType atan(genType)", Componentwise(slope => Atan(slope, 1f))),
        ],

        // Exponential functions (section 8.2).
        "pow" => [new("genType pow(genType, genType)", Componentwise(Pow))],
        "exp" => [new("genType exp(genType)", Componentwise(Exp))],
        "log" => [new("genType log(genType)", Componentwise(Log))],
        "exp2" => [new("genType exp2(genType)", Componentwise(Exp2))],
        "log2" => [new("genType log2(genType)", Componentwise(Log2))],
        "sqrt" => [new("genType sqrt(genType)", Componentwise(Sqrt))],
        "inversesqrt" => [new("genType inversesqrt(genType)", Componentwise(InverseSqrt))],

        // Common functions (section 8.3).
        "abs" =>
        [
            new("genType abs(genType)", Componentwise(Abs)),
            new("genIType abs(genIType)", Componentwise(Abs), Features.IntegerFunctions),
        ],
        "sign" =>
        [
            new("genType sign(genType)", Componentwise(Sign)),
            new("genIType sign(genIType)", Componentwise(Sign), Features.IntegerFunctions),
        ],
        "floor" => [new("genType floor(genType)", Componentwise(Floor))],
        "ceil" => [new("genType ceil(genType)", Componentwise(Ceiling))],
        "fract" => [new("genType fract(genType)", Componentwise(Fract))],
        "mod" =>
        [
            new("genType mod(genType, float)", Componentwise(Mod)),
            new("genType mod(genType, genType)", Componentwise(Mod)),
        ],
        "min" =>
        [
            new("genType min(genType, genType)", Componentwise(MinIgnoringNaN)),
            new("genType min(genType, float)", Componentwise(MinIgnoringNaN)),
            new("genIType min(genIType, genIType)", Componentwise(Min), Features.IntegerFunctions),
            new("genIType min(genIType, int)", Componentwise(Min), Features.IntegerFunctions),
        ],
        "max" =>
        [
            new("genType max(genType, genType)", Componentwise(MaxIgnoringNaN)),
            new("genType max(genType, float)", Componentwise(MaxIgnoringNaN)),
            new("genIType max(genIType, genIType)", Componentwise(Max), Features.IntegerFunctions),
            new("genIType max(genIType, int)", Componentwise(Max), Features.IntegerFunctions),
        ],
        "clamp" =>
        [
            new("genType clamp(genType, genType, genType)", Componentwise(Clamp)),
            new("genType clamp(genType, float, float)", Componentwise(Clamp)),
            new("genIType clamp(genIType, genIType, genIType)", Componentwise(Clamp), Features.IntegerFunctions),
            new("genIType clamp(genIType, int, int)", Componentwise(Clamp), Features.IntegerFunctions),
        ],
        "mix" =>
        [
            new("genType mix(genType, genType, genType)", Componentwise(Mix)),
            new("genType mix(genType, genType, float)", Componentwise(Mix)),
        ],
        "step" =>
        [
            new("genType step(genType, genType)", Componentwise(Step)),
            new("genType step(float, genType)", Componentwise(Step)),
        ],
        "smoothstep" =>
        [
            new("genType smoothstep(genType, genType, genType)", Componentwise(SmoothStep)),
            new("genType smoothstep(float, float, genType)", Componentwise(SmoothStep)),
        ],

        // GLSL 1.30 added these two to that section, and the integer overloads above.
        "trunc" => [new("genType trunc(genType)", Componentwise(Truncate), Features.RoundingFunctions)],
        "round" => [new("genType round(genType)", Componentwise(Round), Features.RoundingFunctions)],

        // Geometric functions (section 8.4).
        "length" => [new("float length(genType)", Reduction(Algebra.Length))],
        "distance" => [new("float distance(genType, genType)", Reduction(Algebra.Distance))],
        "dot" => [new("float dot(genType, genType)", Reduction(Algebra.Dot))],
        "cross" => [new("vec3 cross(vec3, vec3)", OnWhole(Algebra.Cross))],
        "normalize" => [new("genType normalize(genType)", OnWhole(Algebra.Normalize))],
        "ftransform" =>
        [
            new("vec4 ftransform()", OnWhole(TransformColumn))
            {
                Stage = ShaderStage.Vertex,
                ImplicitOperands = ["gl_ModelViewProjectionMatrix", "gl_Vertex"],
            },
        ],
        "faceforward" => [new("genType faceforward(genType, genType, genType)", OnWhole(Algebra.FaceForward))],
        "reflect" => [new("genType reflect(genType, genType)", OnWhole(Algebra.Reflect))],
        "refract" => [new("genType refract(genType, genType, float)", OnWhole(Algebra.Refract))],

        // Matrix functions (section 8.5). Here "mat" stands for the square matrices only.
        "matrixCompMult" =>
        [
            new("mat matrixCompMult(mat, mat)", Componentwise(Product)),
            new("mat2x3 matrixCompMult(mat2x3, mat2x3)", Componentwise(Product), Features.NonSquareMatrices),
            new("mat2x4 matrixCompMult(mat2x4, mat2x4)", Componentwise(Product), Features.NonSquareMatrices),
            new("mat3x2 matrixCompMult(mat3x2, mat3x2)", Componentwise(Product), Features.NonSquareMatrices),
            new("mat3x4 matrixCompMult(mat3x4, mat3x4)", Componentwise(Product), Features.NonSquareMatrices),
            new("mat4x2 matrixCompMult(mat4x2, mat4x2)", Componentwise(Product), Features.NonSquareMatrices),
            new("mat4x3 matrixCompMult(mat4x3, mat4x3)", Componentwise(Product), Features.NonSquareMatrices),
        ],
        "outerProduct" =>
        [
            new("mat outerProduct(vec, vec)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
            new("mat2x3 outerProduct(vec3, vec2)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
            new("mat3x2 outerProduct(vec2, vec3)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
            new("mat2x4 outerProduct(vec4, vec2)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
            new("mat4x2 outerProduct(vec2, vec4)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
            new("mat3x4 outerProduct(vec4, vec3)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
            new("mat4x3 outerProduct(vec3, vec4)", OnWhole(Algebra.OuterProduct), Features.MatrixFunctions),
        ],
        "transpose" =>
        [
            new("mat2 transpose(mat2)", Transposition(rows: 2), Features.MatrixFunctions),
            new("mat3 transpose(mat3)", Transposition(rows: 3), Features.MatrixFunctions),
            new("mat4 transpose(mat4)", Transposition(rows: 4), Features.MatrixFunctions),
            new("mat2x3 transpose(mat3x2)", Transposition(rows: 2), Features.MatrixFunctions),
            new("mat3x2 transpose(mat2x3)", Transposition(rows: 3), Features.MatrixFunctions),
            new("mat2x4 transpose(mat4x2)", Transposition(rows: 2), Features.MatrixFunctions),
            new("mat4x2 transpose(mat2x4)", Transposition(rows: 4), Features.MatrixFunctions),
            new("mat3x4 transpose(mat4x3)", Transposition(rows: 3), Features.MatrixFunctions),
            new("mat4x3 transpose(mat3x4)", Transposition(rows: 4), Features.MatrixFunctions),
        ],

        // Vector relational functions (section 8.6).
        "lessThan" =>
        [
            new("bvec lessThan(vec, vec)", Componentwise((x, y) => x < y)),
            new("bvec lessThan(ivec, ivec)", Componentwise((x, y) => x < y)),
        ],
        "lessThanEqual" =>
        [
            new("bvec lessThanEqual(vec, vec)", Componentwise((x, y) => x <= y)),
            new("bvec lessThanEqual(ivec, ivec)", Componentwise((x, y) => x <= y)),
        ],
        "greaterThan" =>
        [
            new("bvec greaterThan(vec, vec)", Componentwise((x, y) => x > y)),
            new("bvec greaterThan(ivec, ivec)", Componentwise((x, y) => x > y)),
        ],
        "greaterThanEqual" =>
        [
            new("bvec greaterThanEqual(vec, vec)", Componentwise((x, y) => x >= y)),
            new("bvec greaterThanEqual(ivec, ivec)", Componentwise((x, y) => x >= y)),
        ],
        "equal" =>
        [
            new("bvec equal(vec, vec)", Componentwise(Equal)),
            new("bvec equal(ivec, ivec)", Componentwise(Equal)),
            new("bvec equal(bvec, bvec)", Componentwise(Equal)),
        ],
        "notEqual" =>
        [
            new("bvec notEqual(vec, vec)", Componentwise(NotEqual)),
            new("bvec notEqual(ivec, ivec)", Componentwise(NotEqual)),
            new("bvec notEqual(bvec, bvec)", Componentwise(NotEqual)),
        ],
        "any" => [new("bool any(bvec)", Reduction(Relations.Any))],
        "all" => [new("bool all(bvec)", Reduction(Relations.All))],
        "not" => [new("bvec not(bvec)", Componentwise(x => !x))],

        // Fragment processing functions (section 8.8).
        "dFdx" => [new("genType dFdx(genType)", Componentwise(DerivativeX)) { Stage = ShaderStage.Fragment }],
        "dFdy" => [new("genType dFdy(genType)", Componentwise(DerivativeY)) { Stage = ShaderStage.Fragment }],
        "fwidth" => [new("genType fwidth(genType)", Componentwise(FilterWidth)) { Stage = ShaderStage.Fragment }],

        // Noise functions (section 8.9).
        "noise1" => [new("float noise1(genType)", Noise.WithComponents(1)) { CanBeConstant = false }],
        "noise2" => [new("vec2 noise2(genType)", Noise.WithComponents(2)) { CanBeConstant = false }],
        "noise3" => [new("vec3 noise3(genType)", Noise.WithComponents(3)) { CanBeConstant = false }],
        "noise4" => [new("vec4 noise4(genType)", Noise.WithComponents(4)) { CanBeConstant = false }],

        // The functions of Cg's standard library that shaders written on NVIDIA's compiler use most.
        "saturate" => [new("genType saturate(genType)", Componentwise(x => Clamp(x, 0f, 1f)), Features.CgFunctions)],
        "lerp" =>
        [
            new("genType lerp(genType, genType, genType)", Componentwise(Mix), Features.CgFunctions),
            new("genType lerp(genType, genType, float)", Componentwise(Mix), Features.CgFunctions),
        ],
        "frac" => [new("genType frac(genType)", Componentwise(Fract), Features.CgFunctions)],
        "fmod" => [new("genType fmod(genType, genType)", Componentwise(TruncatedMod), Features.CgFunctions)],
        "rsqrt" => [new("genType rsqrt(genType)", Componentwise(InverseSqrt), Features.CgFunctions)],
        "log10" => [new("genType log10(genType)", Componentwise(x => Log(x) / MathF.Log(10)), Features.CgFunctions)],
        "atan2" => [new("genType atan2(genType, genType)", Componentwise(Atan), Features.CgFunctions)],
        "ddx" => [new("genType ddx(genType)", Componentwise(DerivativeX), Features.CgFunctions) { Stage = ShaderStage.Fragment }],
        "ddy" => [new("genType ddy(genType)", Componentwise(DerivativeY), Features.CgFunctions) { Stage = ShaderStage.Fragment }],
        "mul" =>
        [
            new("vec mul(mat, vec)", OnWhole(TransformColumn), Features.CgFunctions),
            new("vec mul(vec, mat)", OnWhole((row, matrix) => Algebra.Multiply(row, matrix, row.Length)), Features.CgFunctions),
            new("mat2 mul(mat2, mat2)", MatrixProduct(size: 2), Features.CgFunctions),
            new("mat3 mul(mat3, mat3)", MatrixProduct(size: 3), Features.CgFunctions),
            new("mat4 mul(mat4, mat4)", MatrixProduct(size: 4), Features.CgFunctions),
        ],

        _ => TextureFunctions.Prototypes(name),
    };

    private static bool ContainsSignature(List<Overload> overloads, GlslType[] parameters)
    {
        foreach (Overload overload in overloads)
        {
            if (overload.Parameters.AsSpan().SequenceEqual(parameters))
                return true;
        }
        return false;
    }

    private static Scalar Product(Scalar x, Scalar y) => x * y;

    private static Scalar FilterWidth(Scalar x) => Abs(DerivativeX(x)) + Abs(DerivativeY(x));

    private static Scalar[] TransformColumn(Scalar[] matrix, Scalar[] column) => Algebra.Multiply(matrix, column, column.Length);

    private static Computation MatrixProduct(int size) => OnWhole((left, right) => Algebra.Multiply(left, right, size));

    /// <param name="rows">The number of rows of the argument.</param>
    private static Computation Transposition(int rows) => OnWhole(matrix => Algebra.Transpose(matrix, rows));
}
