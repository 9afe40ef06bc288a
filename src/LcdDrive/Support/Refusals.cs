namespace LcdDrive;

/// <summary>Keeps the parameters of inner calls out of the exceptions that a caller sees.</summary>
internal static class Refusals
{
    /// <summary>Passes an argument on to other calls, and puts what they refuse down to that argument.</summary>
    public static T Of<T>(string parameter, Func<T> use)
    {
        try
        {
            return use();
        }
        catch (ArgumentException e) when (e.ParamName is { } inner && inner != parameter)
        {
            string message = Reason(e);
            throw e switch
            {
                ArgumentNullException => new ArgumentNullException(parameter, message),
                ArgumentOutOfRangeException => new ArgumentOutOfRangeException(parameter, message),
                _ => new ArgumentException(message, parameter),
            };
        }
    }

    /// <summary>The message without the parameter's name, which the framework adds to it.</summary>
    public static string Reason(Exception exception)
    {
        string suffix = exception is ArgumentException { ParamName: { } name } ? new ArgumentException("", name).Message : "";
        string message = exception.Message;
        return message.EndsWith(suffix, StringComparison.Ordinal) ? message[..^suffix.Length] : message;
    }
}
