FROM python:3.13-slim
WORKDIR /app
COPY . .
RUN pip install flask gunicorn requests
CMD ["gunicorn", "--bind", ":8080", "app:app"]
