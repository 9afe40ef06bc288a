/* The little of the Arduino core that the manual's sketch meets. Like the real one, it leaves Timer 1 running for PWM. */
#define F_CPU 16000000UL
#include <avr/interrupt.h>
#include <util/delay.h>

static void delay(unsigned long milliseconds)
{
    while (milliseconds-- > 0) _delay_ms(1);
}

#include "sketch.ino"

int main()
{
    sei();
    TCCR1A = _BV(WGM10);
    TCCR1B = _BV(CS11) | _BV(CS10);
    setup();
    for (;;) loop();
}
