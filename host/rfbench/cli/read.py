"""`rfbench read`."""

import click

from rfbench.cli.meter_options import frequency_option, json_option, offset_option, port_option


@click.command("read")
@port_option
@frequency_option
@offset_option
@json_option
def command(
    port: str | None, frequency_hz: float | None, offset_db: float | None, as_json: bool
) -> None:
    """Print one reading from the meter."""
    import json
    from dataclasses import asdict

    from rfbench.client.connection import Connection
    from rfbench.client.meter import apply_settings, take_reading

    with Connection(port) as connection:
        apply_settings(connection, frequency_hz, offset_db)
        reading = take_reading(connection)
    if as_json:
        watts = float(f"{reading.watts:.5g}")
        click.echo(json.dumps({"dbm": reading.dbm, "watts": watts} | asdict(reading)))
    else:
        click.echo(reading)
