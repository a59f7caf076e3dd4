name: clinic
services:
  bookings:
    project: src/bookings
    host: containerapp
    language: js
  reminders:
    project: src/reminders
    host: function
    language: python
