using Microsoft.AspNetCore.Components;

namespace LcdDrive.Web.Components;

/// <summary>A piece of the page that is drawn again whenever the work changes.</summary>
public abstract class Part : ComponentBase, IDisposable
{
    [Inject]
    internal Workbench Workbench { get; set; } = null!;

    internal Work Work => Workbench.Work;

    internal Design Design => Workbench.Design;

    internal BoardDescription Keys => Design.Draft.Keys;

    internal Glass Glass => Design.Glass.Glass;

    public virtual void Dispose()
    {
        Workbench.Changed -= StateHasChanged;
        GC.SuppressFinalize(this);
    }

    internal static string Text(ChangeEventArgs input) => input.Value as string ?? "";

    /// <summary>Text from a user's file, in which a control character could hide or reorder what is beside it.</summary>
    internal static string Plain(string text) => PlainText.Escape(text);

    protected override void OnInitialized() => Workbench.Changed += StateHasChanged;
}
