using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Heider.Core;

/// <summary>Tables that start on a cache line. A vector that straddles two lines costs two loads.</summary>
internal static class CacheLines
{
    private const int Bytes = 64;

    /// <returns>An array that never moves, and the place in it where the table starts.</returns>
    public static (T[] Array, int First) Allocate<T>(int length)
        where T : unmanaged
    {
        T[] array = GC.AllocateArray<T>(length + Bytes / Unsafe.SizeOf<T>(), pinned: true);
        nint toNextLine = -Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (Bytes - 1);
        return (array, (int)toNextLine / Unsafe.SizeOf<T>());
    }
}
