using System.Diagnostics;
using System.Globalization;
using System.Text;
using Heider.Core;

namespace Heider.Batches;

/// <summary>
/// Keeps a second batch out of a folder. The system's lock on a file does that where it works, and ends with the
/// process. Some shared file systems keep locks on each machine apart, or have none. So the holder also writes its
/// machine and process into the file every few seconds, and a claim that is no longer renewed is void.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private static readonly TimeSpan Renewal = TimeSpan.FromSeconds(5);

    // NFS may show a file's time a minute late.
    private static readonly TimeSpan Expiry = TimeSpan.FromSeconds(90);

    private readonly Lock writing = new();
    private readonly string folder;
    private readonly string claim = Invariant(
        $"{Environment.MachineName}\n{Environment.ProcessId}\n{Guid.NewGuid():N}\n"
    );
    private readonly FileStream file;
    private readonly Timer renewer;

    /// <exception cref="InputException">Another batch has the folder.</exception>
    public FolderLock(string folder)
    {
        this.folder = folder;
        Directory.CreateDirectory(folder);
        file = Open();
        try
        {
            RefuseIfClaimed();
            Write(claim);
        }
        catch
        {
            file.Dispose();
            throw;
        }
        renewer = new(_ => Renew(), null, Renewal, Renewal);
    }

    public bool IsReleased { get; private set; }

    private string LockPath => Path.Combine(folder, "batch.lock");

    /// <summary>Fails if another batch has taken the folder, as it may while this process is suspended.</summary>
    public void Check()
    {
        lock (writing)
        {
            if (Read() != claim)
                throw InputException.In(folder, $"another batch has taken over this folder. Finished tasks are kept.");
        }
    }

    /// <summary>
    /// Empties the file and leaves it, since deleting it would let two later batches lock different files.
    /// </summary>
    public void Dispose()
    {
        renewer.Dispose();
        lock (writing)
        {
            Replace("");
            IsReleased = true;
            file.Dispose();
        }
    }

    private static bool IsRunning(string processId)
    {
        try
        {
            using var process = Process.GetProcessById(int.Parse(processId, CultureInfo.InvariantCulture));
            return !process.HasExited;
        }
        catch (Exception gone) when (gone is ArgumentException or FormatException or OverflowException)
        {
            return false;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            // It is another user's.
            return true;
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
    private static bool IsLockedOut(IOException failure) => failure.HResult is 11 or 35 or unchecked((int)0x80070020);

    private FileStream Open()
    {
        try
        {
            return new(LockPath, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException failure) when (IsLockedOut(failure))
        {
            throw InputException.In(
                folder,
                $"another batch is using this folder. Wait for it, or choose another folder."
            );
        }
    }

    private void RefuseIfClaimed()
    {
        if (Read().Split('\n') is not [var machine, var process, ..])
            return;
        var left = File.GetLastWriteTimeUtc(file.SafeFileHandle) + Expiry - FileSystemNow();
        if (left <= TimeSpan.Zero || (machine == Environment.MachineName && !IsRunning(process)))
            return;
        string holder = $"process {Wording.Printable(process, 12)} on {Wording.Printable(machine, 64)}";
        double seconds = Math.Ceiling(left.TotalSeconds);
        throw InputException.In(
            folder,
            $"another batch is using this folder ({holder}). If it was killed, try again in {seconds} seconds."
        );
    }

    // The machines' clocks may differ, so ages are measured on the one that dates the files.
    private DateTime FileSystemNow()
    {
        string path = Path.Combine(folder, $".heider-{Guid.NewGuid():N}.tmp");
        using var probe = File.OpenHandle(
            path,
            FileMode.CreateNew,
            FileAccess.Write,
            options: FileOptions.DeleteOnClose
        );
        return File.GetLastWriteTimeUtc(probe);
    }

    private void Renew()
    {
        lock (writing)
            Replace(claim);
    }

    /// <summary>Only while the claim is ours. A write that fails leaves it to expire.</summary>
    private void Replace(string text)
    {
        try
        {
            if (!IsReleased && Read() == claim)
                Write(text);
        }
        catch (IOException)
        {
            // The batch's own files will meet the same fault, and report it.
        }
    }

    private string Read()
    {
        Span<byte> bytes = stackalloc byte[512];
        return Encoding.UTF8.GetString(bytes[..RandomAccess.Read(file.SafeFileHandle, bytes, 0)]);
    }

    private void Write(string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        RandomAccess.Write(file.SafeFileHandle, bytes, 0);
        file.SetLength(bytes.Length);
        file.Flush(flushToDisk: true);
    }
}
