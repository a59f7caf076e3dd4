FROM node:24-slim
WORKDIR /app
COPY . .
ENV PORT=3000
CMD ["node", "src/server.ts"]
